/** Shows a form over a plain value, as the composer would, for unit tests. */
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { act, cleanup, render, screen, waitFor } from "@testing-library/react";
import { type UserEvent, userEvent } from "@testing-library/user-event";
import { type ReactNode, StrictMode, useSyncExternalStore } from "react";
import { expect, onTestFinished, vi } from "vitest";
import { type JsonPath, withValueAt } from "../../core/json/json-path";
import { asObject, asString, type JsonObject } from "../../core/json/json-value";
import { settle } from "../../core/json/settle";
import type { FhirVersion } from "../../core/model/definitions";
import { loadModel, type Model } from "../../core/model/model";
import { humanNameText } from "../../core/text/person-text";
import type { FieldFinding, FormSubject, SubjectState } from "../fields/form-subject";
import { ModelForm, type ModelFormProps } from "../ModelForm";

export interface FormOptions extends Pick<ModelFormProps, "only" | "omit"> {
  readonly version?: FhirVersion;
  readonly model?: Model;
  readonly findings?: readonly FieldFinding[];
  /** Changes come back only when `echo` is called. */
  readonly echoesLate?: boolean;
  readonly waitsForDetails?: boolean;
}

export interface RenderedForm {
  readonly user: UserEvent;
  /** The paths that were changed, oldest first. */
  readonly changes: readonly JsonPath[];
  /** The resource at a position: the form's own first, then those that it created. */
  exported(position?: number): JsonObject | undefined;
  undo(): void;
  echo(): void;
  reveal(path: JsonPath): void;
  /** Chooses from the menu that a button opens. */
  choose(button: string, item: string): Promise<void>;
  addField(name: string, button?: string): Promise<void>;
}

interface HostProps extends Omit<ModelFormProps, "reveal" | "label"> {
  currentReveal(): ModelFormProps["reveal"];
}

function Host({ currentReveal, ...props }: HostProps): ReactNode {
  return <ModelForm {...props} label="Form" reveal={useSyncExternalStore(props.subject.subscribe, currentReveal)} />;
}

export async function renderForm(resource: JsonObject, options: FormOptions = {}): Promise<RenderedForm> {
  const { version = "R4", findings = [], echoesLate, waitsForDetails = true, only, omit } = options;
  const model = options.model ?? (await loadModel(version));
  const client = new QueryClient();
  const history: (readonly JsonObject[])[] = [[resource]];
  const changes: JsonPath[] = [];
  /** The step of the history that is on the page. */
  let shownStep = 0;
  let reveal: ModelFormProps["reveal"];
  const listeners = new Set<() => void>();
  const latest = (): readonly JsonObject[] => history.at(-1) ?? [];

  const shown = (): readonly JsonObject[] => history[shownStep] ?? [];

  function subjectAt(position: number): FormSubject {
    const resourceType = asString(shown()[position]?.resourceType) ?? "";
    const states = new WeakMap<readonly JsonObject[], SubjectState>();
    const nameOf = (named: JsonObject): string => humanNameText([named.name ?? null].flat()[0]) || "Unnamed";
    return {
      model,
      key: String(position),
      resourceType,
      typeName: resourceType,
      subscribe,
      present() {
        const state = states.get(shown()) ?? {
          value: shown()[position] ?? {},
          findings: position === 0 ? findings : [],
        };
        states.set(shown(), state);
        return state;
      },
      change(path, next) {
        changes.push(path);
        history.push(latest().with(position, asObject(withValueAt(latest()[position], path, next)) ?? {}));
        if (!echoesLate) show(history.length - 1);
      },
      follow(link) {
        const at = shown().findIndex((_, index) => asObject(link)?.reference === `urn:${index}`);
        return at < 0 ? undefined : { name: nameOf(shown()[at] ?? {}), subject: subjectAt(at) };
      },
      choices: (types) =>
        shown()
          .map((other, index) => ({
            reference: { reference: `urn:${index}` },
            resourceType: asString(other.resourceType) ?? "",
            name: nameOf(other),
          }))
          .filter((choice, index) => index !== position && (types?.includes(choice.resourceType) ?? true)),
      create(type, initial, link) {
        history.push([...latest(), { resourceType: type, ...initial }]);
        link({ reference: `urn:${latest().length - 1}` });
      },
    };
  }

  function show(step: number, request = reveal): void {
    shownStep = step;
    reveal = request;
    for (const listener of listeners) listener();
  }
  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  // jsdom lacks CSS.escape, which React Aria's popovers call.
  vi.stubGlobal("CSS", { escape: (text: string) => text.replace(/[^\w-]/g, "\\$&") });
  render(
    <StrictMode>
      <QueryClientProvider client={client}>
        <Host subject={subjectAt(0)} only={only} omit={omit} currentReveal={() => reveal} />
      </QueryClientProvider>
    </StrictMode>,
  );
  onTestFinished(cleanup);
  if (waitsForDetails) {
    await waitFor(() => expect(client.isFetching()).toBe(0), { timeout: 60_000, interval: 5 });
    await act(() => new Promise((resolve) => setTimeout(resolve)));
  }

  const user = userEvent.setup();
  return {
    user,
    changes,
    exported: (position = 0) => settle(latest()[position] ?? {}),
    undo() {
      history.pop();
      act(() => show(history.length - 1));
    },
    echo: () => act(() => show(Math.min(shownStep + 1, history.length - 1))),
    reveal: (path) => act(() => show(shownStep, { path })),
    async choose(button, item) {
      await user.click(screen.getByRole("button", { name: button }));
      await user.click(screen.getByRole("menuitem", { name: item }));
    },
    async addField(name, button = "More fields") {
      await user.click(screen.getByRole("button", { name: button }));
      await user.keyboard(`${name}{Enter}`);
    },
  };
}

/** The box or list with this label. */
export function box(label: string): HTMLInputElement {
  return screen.getByLabelText(label, { selector: "input, textarea, select" });
}
