/** The public API of `fhir-composer/element`. Importing it defines `<fhir-composer>`. */
import { type MountedComposer, mountComposer } from "./mount";
import type { ComposerEvents, ComposerHandle, ComposerInputs } from "./options.js";

export type * from "./options.js";

const PROPERTIES = [
  "document",
  "template",
  "patient",
  "author",
  "encounter",
  "version",
  "readOnly",
  "theme",
  "region",
  "usualUnits",
  "terminology",
  "profiles",
  "signer",
  "trustedCertificates",
  "server",
  "fetch",
  "storageKey",
] as const satisfies readonly (keyof ComposerInputs)[];

/** The options that can be written in markup, by attribute. */
const ATTRIBUTES: ReadonlyMap<string, keyof ComposerInputs> = new Map([
  ["template", "template"],
  ["patient", "patient"],
  ["author", "author"],
  ["encounter", "encounter"],
  ["version", "version"],
  ["readonly", "readOnly"],
  ["theme", "theme"],
  ["region", "region"],
  ["usual-units", "usualUnits"],
  ["server", "server"],
  ["storage-key", "storageKey"],
]);

type Writable<Shape> = { -readonly [Name in keyof Shape]: Shape[Name] };

export interface FhirComposerElement extends HTMLElement, ComposerHandle, Writable<ComposerInputs> {}

export type FhirComposerEvent<Name extends keyof ComposerEvents> = CustomEvent<ComposerEvents[Name]>;

declare global {
  interface HTMLElementTagNameMap {
    "fhir-composer": FhirComposerElement;
  }
}

function defineElement(): void {
  class ComposerElement extends HTMLElement implements ComposerHandle {
    static readonly observedAttributes = [...ATTRIBUTES.keys()];

    static {
      for (const name of PROPERTIES) {
        Object.defineProperty(ComposerElement.prototype, name, {
          get(this: ComposerElement): unknown {
            return this.#inputs[name];
          },
          set(this: ComposerElement, value: unknown): void {
            this.#set(name, value);
          },
        });
      }
    }

    #inputs: ComposerInputs = {};
    #composer: MountedComposer | undefined;
    #pending: Promise<void> | undefined;

    connectedCallback(): void {
      // A page may set properties before this script has loaded, and they then hide the accessors.
      for (const name of PROPERTIES) {
        const early = Object.getOwnPropertyDescriptor(this, name);
        if (early && Reflect.deleteProperty(this, name)) this.#set(name, early.value);
      }
      this.#schedule();
    }

    disconnectedCallback(): void {
      this.#schedule();
    }

    attributeChangedCallback(attribute: string, _old: string | null, value: string | null): void {
      const name = ATTRIBUTES.get(attribute);
      if (name) this.#set(name, name === "readOnly" ? value !== null : (value ?? undefined));
    }

    async getBundle(): Promise<Record<string, unknown>> {
      return (await this.#mounted()).getBundle();
    }

    async getJson(): Promise<string> {
      return (await this.#mounted()).getJson();
    }

    async #mounted(): Promise<MountedComposer> {
      await this.#pending;
      if (!this.#composer) throw new Error("The composer is not in a page.");
      return this.#composer;
    }

    #set(name: keyof ComposerInputs, value: unknown): void {
      this.#inputs = { ...this.#inputs, [name]: value ?? undefined };
      this.#schedule();
    }

    /** Properties set together take effect together, and moving the element does not restart it. */
    #schedule(): void {
      this.#pending ??= Promise.resolve().then(() => {
        this.#pending = undefined;
        if (this.isConnected) this.#update();
        else {
          this.#composer?.unmount();
          this.#composer = undefined;
        }
      });
    }

    #update(): void {
      const send =
        <Name extends keyof ComposerEvents>(name: Name) =>
        (detail: ComposerEvents[Name]): void =>
          void this.dispatchEvent(new CustomEvent(name, { detail }));
      this.#composer ??= mountComposer(this);
      this.#composer.update({
        ...this.#inputs,
        onChange: send("change"),
        onChecks: send("checks"),
        onSigned: send("signed"),
        onError: send("error"),
      });
    }
  }
  customElements.define("fhir-composer", ComposerElement);
}

// A server that renders the host's page may import this too.
if (typeof customElements !== "undefined" && !customElements.get("fhir-composer")) defineElement();
