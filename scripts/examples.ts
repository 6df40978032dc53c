/**
 * Serves the three examples below a base path and under a strict Content-Security-Policy, and the app for the iframe
 * on another origin. EXAMPLES_PROJECT names a project that installed the package and holds a copy of `examples`.
 */
import { spawn } from "node:child_process";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import sirv from "sirv";
import { build } from "vite";

const [PORTAL_PORT, APP_PORT] = [4192, 4193];
const POLICY = `default-src 'self'; img-src 'self' data:; frame-src http://localhost:${APP_PORT}; object-src 'none'`;

const project = resolve(process.env.EXAMPLES_PROJECT ?? ".");
const packageRoot = dirname(createRequire(join(project, "package.json")).resolve("fhir-composer/package.json"));
const builtReact = join(project, "dist/examples/react");

await build({
  configFile: false,
  logLevel: "error",
  root: join(project, "examples/react"),
  base: "./",
  build: { outDir: builtReact, emptyOutDir: true, reportCompressedSize: false },
});

const app = spawn(process.execPath, [join(packageRoot, "dist/lib/serve.js"), "--port", String(APP_PORT)], {
  stdio: ["ignore", "pipe", "inherit"],
});
await new Promise((started) => app.stdout.once("data", started));
process.on("exit", () => app.kill());
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());

const routes = Object.entries({
  "/portal/examples/react": builtReact,
  "/portal/examples": join(project, "examples"),
  "/portal/node_modules/fhir-composer/dist": join(packageRoot, "dist"),
}).map(([prefix, folder]) => ({ prefix, serve: sirv(folder, { dev: true }) }));

createServer((request, response) => {
  const route = routes.find(({ prefix }) => request.url?.startsWith(`${prefix}/`));
  if (!route) return void response.writeHead(404).end();
  request.url = request.url?.slice(route.prefix.length);
  response.setHeader("Content-Security-Policy", POLICY);
  route.serve(request, response);
}).listen(PORTAL_PORT, "127.0.0.1", () => {
  for (const name of ["react", "element", "iframe"])
    console.log(`http://127.0.0.1:${PORTAL_PORT}/portal/examples/${name}/`);
});
