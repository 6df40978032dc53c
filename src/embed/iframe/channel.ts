/** Requests and responses between two windows, in the envelope of SMART Web Messaging. Both ends use it. */
import { v4 as newUuid } from "uuid";

export type Payload = Readonly<Record<string, unknown>>;
export type Handlers = Readonly<
  Record<string, (payload: Payload) => Payload | undefined | Promise<Payload | undefined>>
>;

export const asPayload = (value: unknown): Payload => (typeof value === "object" && value !== null ? { ...value } : {});

interface Peer {
  /** An iframe's window changes when it is moved, so it is asked for each time. */
  readonly window: () => Window | null;
  readonly origin: string;
  readonly handle: string;
}

/** Throws for `*`, `null` and anything else that is not exactly one web origin. */
export function requireOrigin(text: string | null): string {
  if (text && /^https?:\/\//.test(text) && URL.canParse(text) && new URL(text).origin === text && !text.includes("*"))
    return text;
  throw new Error(`“${text ?? ""}” is not an exact origin, such as https://portal.example.org.`);
}

export class Channel {
  readonly #waiting = new Map<string, { resolve(payload: Payload): void; reject(reason: Error): void }>();
  readonly #listening = new AbortController();

  constructor(
    private readonly peer: Peer,
    private readonly handlers: Handlers,
  ) {
    window.addEventListener("message", (event) => void this.#receive(event), { signal: this.#listening.signal });
  }

  /** Rejects when the other end answers with an error. */
  request(messageType: string, payload: Payload = {}): Promise<Payload> {
    return new Promise((resolve, reject) => this.#waiting.set(this.tell(messageType, payload), { resolve, reject }));
  }

  /** A request whose answer does not matter. Returns its id. */
  tell(messageType: string, payload: Payload = {}): string {
    const messageId = newUuid();
    this.#post({ messagingHandle: this.peer.handle, messageId, messageType, payload });
    return messageId;
  }

  close(): void {
    this.#listening.abort();
    for (const { reject } of this.#waiting.values()) reject(new Error("The composer was closed."));
  }

  #post(message: Payload): void {
    this.peer.window()?.postMessage(message, this.peer.origin);
  }

  async #receive({ origin, source, data }: MessageEvent): Promise<void> {
    if (origin !== this.peer.origin || source !== this.peer.window()) return;
    const { messagingHandle, messageId, messageType, responseToMessageId, payload } = asPayload(data);
    if (typeof responseToMessageId === "string") {
      const [waiting, answer] = [this.#waiting.get(responseToMessageId), asPayload(payload)];
      this.#waiting.delete(responseToMessageId);
      if (answer.status === "error")
        waiting?.reject(new Error(String(asPayload(answer.statusDetail).text ?? "The request failed.")));
      else waiting?.resolve(answer);
      return;
    }
    if (messagingHandle !== this.peer.handle || typeof messageType !== "string") return;
    this.#post({
      messageId: newUuid(),
      responseToMessageId: messageId,
      payload: await this.#answer(messageType, asPayload(payload)),
    });
  }

  async #answer(messageType: string, payload: Payload): Promise<Payload> {
    try {
      const handler = Object.hasOwn(this.handlers, messageType) ? this.handlers[messageType] : undefined;
      if (!handler) throw new Error(`The message type “${messageType}” is not supported.`);
      return (await handler(payload)) ?? {};
    } catch (error) {
      return { status: "error", statusDetail: { text: error instanceof Error ? error.message : String(error) } };
    }
  }
}
