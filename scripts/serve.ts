#!/usr/bin/env node
/** `npx fhir-composer [--port N]` serves the stand-alone app to this computer only. */
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

/** A browser keeps drafts by port, so the default never changes and a busy one is never swapped for another. */
const DEFAULT_PORT = "4173";
const USAGE = `Usage: fhir-composer [--port N]\nServes the composer on localhost, at port ${DEFAULT_PORT} unless told.`;

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

function readPort(): number {
  try {
    const { values } = parseArgs({
      options: { port: { type: "string", short: "p" }, help: { type: "boolean", short: "h" } },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    const port = values.port ?? process.env.PORT ?? DEFAULT_PORT;
    if (/^\d+$/.test(port) && Number(port) <= 65_535) return Number(port);
    throw new Error(`“${port}” is not a port number.`);
  } catch (error) {
    return stop(`${error instanceof Error ? error.message : String(error)}\n${USAGE}`);
  }
}

const port = readPort();
const files = sirv(fileURLToPath(new URL(/* @vite-ignore */ "../app", import.meta.url)), {
  etag: true,
  setHeaders(response, path) {
    response.setHeader("Cache-Control", path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Content-Security-Policy", "frame-ancestors http://localhost:* http://127.0.0.1:*");
  },
});
const server = createServer(files).listen(port, "127.0.0.1", () => {
  const address = server.address();
  console.log(
    `fhir-composer is at http://localhost:${typeof address === "object" ? address?.port : port}/ (Ctrl+C stops it)`,
  );
});
server.on("error", (error) => stop(`Port ${port} cannot be used (${error.message}). Choose another with --port.`));
