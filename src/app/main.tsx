import "@fontsource-variable/inter";
import "./generated/inter-basic.css";
import "../ui/theme.css";
import "./app.css";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { thisDevice } from "./device";
import { installForOffline } from "./offline";
import { restartWhenErased } from "./settings/storage-mode";
import type { Launch } from "./smart/launch";
import { isLaunched } from "./smart/launch-signs";

const container = document.getElementById("app");
if (!container) throw new Error("The page has no element with the id “app”.");

// Model files come from the same place as the page, so they load whether or not the browser thinks it is online.
const queries = new QueryClient({ defaultOptions: { queries: { networkMode: "always" } } });

restartWhenErased();
installForOffline();
const root = createRoot(container);

function start(launch?: Launch): void {
  root.render(
    launch?.interlude ? (
      <p role="status" className="p-6 font-sans">
        {launch.interlude}
      </p>
    ) : (
      <StrictMode>
        <QueryClientProvider client={queries}>
          <App device={thisDevice(launch)} />
        </QueryClientProvider>
      </StrictMode>
    ),
  );
}

if (isLaunched()) {
  start({ interlude: "Connecting to the chart…" });
  import("./smart/launch")
    .then(({ continueLaunch }) => continueLaunch())
    .then(start, () => start({ failure: "Part of the app could not be loaded. Reload the page." }));
} else start();
