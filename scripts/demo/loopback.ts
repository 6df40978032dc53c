import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

export interface Loopback {
  readonly origin: string;
  /** The servers need each other's addresses, so they get their handlers once all are listening. */
  serve(handler: Handler): void;
  stop(): Promise<void>;
}

/** Port 0 takes a free one. */
export async function listenOnLoopback(port = 0): Promise<Loopback> {
  const server: Server = createServer().listen(port, "127.0.0.1");
  await once(server, "listening");
  const address = server.address();
  return {
    origin: `http://127.0.0.1:${typeof address === "object" ? address?.port : port}`,
    serve(handler) {
      server.on("request", async (request, response) => {
        try {
          await handler(request, response);
        } catch (error) {
          if (!response.headersSent) response.writeHead(500, { "Content-Type": "text/plain" });
          response.end(String(error));
        }
      });
    },
    async stop() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
