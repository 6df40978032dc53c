/** Components subscribe by selector, so a keystroke renders only what it changed. */
import {
  type Context,
  createContext,
  useContext,
  useEffect,
  useEffectEvent,
  useRef,
  useSyncExternalStore,
} from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { type ComposerState, type ComposerStore, isLocked, isReading, type Request } from "./store";

export const StoreContext: Context<ComposerStore | undefined> = createContext<ComposerStore | undefined>(undefined);

export function useStore(): ComposerStore {
  const store = useContext(StoreContext);
  if (!store) throw new Error("This component belongs inside a Composer.");
  return store;
}

type Equality<Value> = (left: Value, right: Value) => boolean;

export const sameItems = (left: readonly unknown[], right: readonly unknown[]): boolean =>
  left.length === right.length && left.every((item, index) => item === right[index]);

function useSubscribed<Value>(
  speed: "subscribe" | "follow",
  select: (state: ComposerState) => Value,
  isSame: Equality<Value> = Object.is,
): Value {
  const store = useStore();
  const last = useRef<{ value: Value }>(undefined);
  return useSyncExternalStore(store[speed], () => {
    const value = select(store.state);
    if (!last.current || !isSame(last.current.value, value)) last.current = { value };
    return last.current.value;
  });
}

/** A selector that builds a new value each time needs an `isSame`. Typing reaches it one frame late. */
export function useSelected<Value>(select: (state: ComposerState) => Value, isSame?: Equality<Value>): Value {
  return useSubscribed("follow", select, isSame);
}

/** For what a field shows of its own typing, which must never be late. */
export function useTyped<Value>(select: (document: ClinicalDocument) => Value, isSame?: Equality<Value>): Value {
  return useSubscribed("subscribe", ({ history }) => select(history.present), isSame);
}

export function useDocument<Value>(select: (document: ClinicalDocument) => Value, isSame?: Equality<Value>): Value {
  return useSelected(({ history }) => select(history.present), isSame);
}

export const useLocked = (): boolean => useSelected(isLocked);

export const useReading = (): boolean => useSelected(isReading);

/** Runs `answer` once for each request that names `target`. */
export function useRequest(target: string, answer: (request: Request) => void): void {
  const store = useStore();
  const request = useSelected(({ view }) => (view.request?.target === target ? view.request : undefined));
  const onRequest = useEffectEvent(answer);
  useEffect(() => {
    if (!request) return;
    onRequest(request);
    if (store.state.view.request === request) store.show({ request: undefined });
  }, [request, store]);
}
