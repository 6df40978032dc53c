import "@fontsource-variable/inter";
import "../ui/theme.css";
import "./app.css";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { thisDevice } from "./device";
import { installForOffline } from "./offline";
import { restartWhenErased } from "./settings/storage-mode";

const container = document.getElementById("app");
if (!container) throw new Error("The page has no element with the id “app”.");

// Model files come from the same place as the page, so they load whether or not the browser thinks it is online.
const queries = new QueryClient({ defaultOptions: { queries: { networkMode: "always" } } });

restartWhenErased();
installForOffline();
createRoot(container).render(
  <StrictMode>
    <QueryClientProvider client={queries}>
      <App device={thisDevice()} />
    </QueryClientProvider>
  </StrictMode>,
);
