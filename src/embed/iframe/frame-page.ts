/** The page inside the iframe. It talks to its parent alone, at the one origin that its address names. */
import { mountComposer } from "../mount";
import type { ComposerInputs, DocumentSnapshot, Signer } from "../options";
import { asPayload, Channel, type Payload, requireOrigin } from "./channel";
import { fetchThrough } from "./fhir-http";

/** Each change would otherwise copy the whole document to the parent on each key. */
const CHANGE_PAUSE_MS = 150;

function signerThrough(channel: Channel, option: unknown): Signer | undefined {
  const { certificates } = asPayload(option);
  if (!Array.isArray(certificates)) return undefined;
  return {
    certificates,
    async sign(data) {
      const { signature } = await channel.request("composer.sign", { data });
      if (signature instanceof Uint8Array || signature instanceof ArrayBuffer) return signature;
      throw new Error("The portal's signer gave no signature.");
    },
  };
}

function scratchpad(channel: Channel): { onChange(document: DocumentSnapshot): void; flush(): void } {
  let latest: DocumentSnapshot | undefined;
  let isCreated = false;
  const flush = (): void => {
    if (!latest) return;
    channel.tell(isCreated ? "scratchpad.update" : "scratchpad.create", { resource: latest.bundle, json: latest.json });
    isCreated = true;
    latest = undefined;
  };
  // Leaving the frame is how a user reaches the portal's own buttons, which may close it.
  window.addEventListener("blur", flush);
  const onChange = (document: DocumentSnapshot): void => {
    if (!latest) setTimeout(flush, CHANGE_PAUSE_MS);
    latest = document;
  };
  return { onChange, flush };
}

function start(container: HTMLElement): void {
  const query = new URLSearchParams(location.search);
  const origin = requireOrigin(query.get("smart_web_messaging_origin"));
  const handle = query.get("smart_web_messaging_handle");
  if (!handle || window.parent === window)
    throw new Error("This page belongs in an iframe, with a smart_web_messaging_handle in its address.");

  const composer = mountComposer(container);
  const channel: Channel = new Channel(
    { window: () => window.parent, origin, handle },
    {
      "status.handshake": () => ({}),
      "composer.configure": (payload) => void configure(payload),
      "composer.read": async () => {
        const json = await composer.getJson();
        return { json, resource: JSON.parse(json) };
      },
    },
  );
  const { onChange, flush } = scratchpad(channel);
  const fetch = fetchThrough(channel);
  const tellAfterChanges = (type: string, payload?: Payload): void => {
    flush();
    channel.tell(type, payload);
  };

  function configure({ signer, hasDoneButton, storageKey: _ignored, ...rest }: Payload): void {
    // The inputs are checked where they are used, as those of any host are.
    const inputs: ComposerInputs = rest;
    composer.update({
      ...inputs,
      signer: signerThrough(channel, signer),
      fetch,
      onChange,
      onChecks: (issues) => channel.tell("composer.checks", { issues }),
      onSigned: ({ bundle, json }) => tellAfterChanges("composer.signed", { resource: bundle, json }),
      onError: ({ message }) => channel.tell("composer.error", { message }),
      onDone: hasDoneButton ? () => tellAfterChanges("ui.done") : undefined,
    });
  }
  channel.tell("status.handshake");
}

const container = document.getElementById("app");
try {
  if (container) start(container);
} catch (error) {
  container?.replaceChildren(error instanceof Error ? error.message : String(error));
}
