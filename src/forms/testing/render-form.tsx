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
import type { FieldFinding, FormSubject } from "../fields/form-subject";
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

interface View extends Pick<ModelFormProps, "reveal"> {
  /** The step of the history that is on the page. */
  readonly at: number;
}

interface HostProps {
  subscribe(listener: () => void): () => void;
  currentView(): View;
  formAt(view: View): ReactNode;
}

function Host({ subscribe, currentView, formAt }: HostProps): ReactNode {
  return formAt(useSyncExternalStore(subscribe, currentView));
}

export async function renderForm(resource: JsonObject, options: FormOptions = {}): Promise<RenderedForm> {
  const { version = "R4", findings = [], echoesLate, waitsForDetails = true, only, omit } = options;
  const model = options.model ?? (await loadModel(version));
  const client = new QueryClient();
  const history: (readonly JsonObject[])[] = [[resource]];
  const changes: JsonPath[] = [];
  let view: View = { at: 0 };
  const listeners = new Set<() => void>();
  const latest = (): readonly JsonObject[] => history.at(-1) ?? [];

  function subjectAt(resources: readonly JsonObject[], position: number): FormSubject {
    const value = resources[position] ?? {};
    const resourceType = asString(value.resourceType) ?? "";
    const nameOf = (named: JsonObject): string => humanNameText([named.name ?? null].flat()[0]) || "Unnamed";
    return {
      model,
      key: String(position),
      resourceType,
      typeName: resourceType,
      value,
      findings: position === 0 ? findings : [],
      change(path, next) {
        changes.push(path);
        history.push(latest().with(position, asObject(withValueAt(latest()[position], path, next)) ?? {}));
        if (!echoesLate) show(history.length - 1);
      },
      follow(link) {
        const at = resources.findIndex((_, index) => asObject(link)?.reference === `urn:${index}`);
        return at < 0 ? undefined : { name: nameOf(resources[at] ?? {}), subject: subjectAt(resources, at) };
      },
      choices: (types) =>
        resources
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

  function show(at: number, reveal = view.reveal): void {
    view = { at, reveal };
    for (const listener of listeners) listener();
  }
  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }
  const formAt = ({ at, reveal }: View): ReactNode => (
    <ModelForm subject={subjectAt(history[at] ?? [], 0)} label="Form" only={only} omit={omit} reveal={reveal} />
  );

  // jsdom lacks CSS.escape, which React Aria's popovers call.
  vi.stubGlobal("CSS", { escape: (text: string) => text.replace(/[^\w-]/g, "\\$&") });
  render(
    <StrictMode>
      <QueryClientProvider client={client}>
        <Host subscribe={subscribe} currentView={() => view} formAt={formAt} />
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
    echo: () => act(() => show(Math.min(view.at + 1, history.length - 1))),
    reveal: (path) => act(() => show(view.at, { path })),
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
