/** The public API of `fhir-composer/iframe`: the portal's side of a composer on another origin. It is a few kB. */
import { v4 as newUuid } from "uuid";
import type { ComposerHandle, ComposerOptions, DocumentSnapshot } from "../options.js";
import { Channel, type Payload, requireOrigin } from "./channel";
import { answerFhirHttp } from "./fhir-http";

export type * from "../options.js";

/** Storage is left out: it would belong to the frame's origin, which other portals may frame too. */
export type FrameOptions = Omit<ComposerOptions, "storageKey">;

export interface ConnectedComposer extends ComposerHandle {
  /** Replaces all the options. */
  update(options: FrameOptions): void;
  disconnect(): void;
}

function snapshotIn({ json }: Payload): DocumentSnapshot {
  return { json: String(json), bundle: JSON.parse(String(json)) };
}

/** `src` is the address of `embed.html` in the deployed app. */
export function connectComposer(frame: HTMLIFrameElement, src: string, initial: FrameOptions = {}): ConnectedComposer {
  const address = new URL(src, location.href);
  const handle = newUuid();
  address.searchParams.set("smart_web_messaging_origin", location.origin);
  address.searchParams.set("smart_web_messaging_handle", handle);
  let options = initial;
  let onReady: (() => void) | undefined;
  const ready = new Promise<void>((resolve) => {
    onReady = resolve;
  });

  // A relative address means the portal's origin, not the frame's.
  const server = (): string | undefined => (options.server ? new URL(options.server, location.href).href : undefined);
  const configure = (): void => {
    const data = Object.entries(options).filter(([, value]) => typeof value !== "function");
    const signer = options.signer && { certificates: [...options.signer.certificates] };
    channel.tell("composer.configure", {
      ...Object.fromEntries(data),
      signer,
      server: server(),
      hasDoneButton: options.onDone !== undefined,
    });
  };
  const changed = (payload: Payload, status: string): Payload => {
    options.onChange?.(snapshotIn(payload));
    return { status, location: `Bundle/${handle}` };
  };
  const channel: Channel = new Channel(
    { window: () => frame.contentWindow, origin: requireOrigin(address.origin), handle },
    {
      "status.handshake": () => {
        configure();
        onReady?.();
        onReady = undefined;
        return {};
      },
      "scratchpad.create": (payload) => changed(payload, "201 Created"),
      "scratchpad.update": (payload) => changed(payload, "200 OK"),
      "fhir.http": (payload) => {
        const bases = [options.terminology?.serverUrl, server()].filter((base) => base !== undefined);
        return answerFhirHttp(payload, options.fetch ?? fetch, bases);
      },
      "ui.done": () => {
        options.onDone?.();
        return { status: "success" };
      },
      "composer.checks": ({ issues }) => void options.onChecks?.(Array.isArray(issues) ? issues : []),
      "composer.signed": (payload) => void options.onSigned?.(snapshotIn(payload)),
      "composer.error": ({ message }) => void options.onError?.(new Error(String(message))),
      "composer.sign": async ({ data }) => {
        if (!options.signer || !(data instanceof Uint8Array)) throw new Error("This page has no signer.");
        return { signature: await options.signer.sign(new Uint8Array(data)) };
      },
    },
  );
  frame.src = address.href;

  const read = async (): Promise<DocumentSnapshot> => {
    await ready;
    return snapshotIn(await channel.request("composer.read"));
  };
  return {
    getBundle: async () => (await read()).bundle,
    getJson: async () => (await read()).json,
    update(next) {
      options = next;
      if (!onReady) configure();
    },
    disconnect() {
      channel.close();
      frame.src = "about:blank";
    },
  };
}
