import { lazy, type ReactNode, Suspense, useState } from "react";
import { FHIR_VERSIONS } from "../../core/model/definitions";
import { MenuItem, MenuSeparator } from "../../ui/Menu";
import { isFinished } from "../state/store";
import { useDocument, useStore } from "../state/use-store";
import type { ConversionRequest } from "./ConversionDialog";

const ConversionDialog = lazy(async () => ({ default: (await import("./ConversionDialog")).ConversionDialog }));

/** The items go in a menu, and the dialog outside it, since a menu is gone once an item is chosen. */
export function useConversion(): { readonly menuItems: ReactNode; readonly dialog: ReactNode } {
  const store = useStore();
  const version = useDocument((document) => document.version);
  const [request, setRequest] = useState<ConversionRequest>();
  const menuItems = (
    <>
      <MenuSeparator />
      {FHIR_VERSIONS.filter((to) => to !== version).map((to) => (
        <MenuItem
          key={to}
          onAction={() => setRequest({ document: store.document, to, isFinished: isFinished(store.state) })}
        >
          {`Convert to FHIR ${to}…`}
        </MenuItem>
      ))}
    </>
  );
  return {
    menuItems,
    dialog: request && (
      <Suspense>
        <ConversionDialog {...request} onClose={() => setRequest(undefined)} />
      </Suspense>
    ),
  };
}
