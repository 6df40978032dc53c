import { ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ServerConnection } from "../../services/fhir-server/connection";
import { Button } from "../../ui/Button";
import { Menu, MenuItem } from "../../ui/Menu";
import { useSelected } from "../state/use-store";
import { EarlierDocumentsDialog } from "./EarlierDocumentsDialog";
import { SaveDialog } from "./SaveDialog";

// Loaded with the menu, so that the dialog does not wait for a second request.
export { PullDialog } from "./PullDialog";

export interface ChartMenuProps {
  readonly server: ServerConnection;
  readonly onSaved: (() => void) | undefined;
}

export function ChartMenu({ server, onSaved }: ChartMenuProps): ReactNode {
  const [dialog, setDialog] = useState<"save" | "earlier">();
  const isReadOnly = useSelected((state) => state.isReadOnly);
  const close = (): void => setDialog(undefined);
  if (isReadOnly) return null;
  return (
    <>
      <Menu
        trigger={
          <Button>
            Chart <ChevronDown aria-hidden size={16} />
          </Button>
        }
      >
        <MenuItem onAction={() => setDialog("save")}>Save to the chart…</MenuItem>
        <MenuItem onAction={() => setDialog("earlier")}>Earlier documents…</MenuItem>
      </Menu>
      {dialog === "save" && <SaveDialog server={server} onSaved={onSaved} onClose={close} />}
      {dialog === "earlier" && <EarlierDocumentsDialog server={server} onClose={close} />}
    </>
  );
}
