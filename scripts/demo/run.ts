/** `npm run demo`. PORT changes the portal's port. */
import { startDemo } from "./start-demo";

const port = Number(process.env.PORT ?? 4180);
try {
  const { portalUrl } = await startDemo({ port, appFolder: process.env.DEMO_APP ?? "dist/app" });
  console.log(`The demo portal is at ${portalUrl} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`The demo could not start on port ${port}. ${error instanceof Error ? error.message : String(error)}`);
  process.exit(2);
}
