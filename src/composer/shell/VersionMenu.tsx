import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { readAsVersion } from "../../core/document/read-write";
import { FHIR_VERSIONS, type FhirVersion } from "../../core/model/definitions";
import { Button } from "../../ui/Button";
import { Menu, MenuItem } from "../../ui/Menu";
import { isLocked, isReading } from "../state/store";
import { useAction } from "../state/use-action";
import { useDocument, useSelected, useStore } from "../state/use-store";

/** Shows the FHIR version. For an opened file it was detected, so whoever edits it can correct it. */
export function VersionMenu(): ReactNode {
  const store = useStore();
  const { run, failure } = useAction("The file cannot be read as that version");
  const version = useDocument(
    ({ source, revision, version }) => (revision ? undefined : source?.upgrade?.from) ?? version,
  );
  const wasOpened = useDocument(({ source }) => source !== undefined);
  const isFixed = useSelected((state) => isLocked(state) || isReading(state));
  if (!wasOpened || isFixed) return <span className="shrink-0 text-muted text-xs">FHIR {version}</span>;

  const readAs = async (other: FhirVersion): Promise<void> => {
    // Typing may go on while the other model loads, so read again until nothing came between.
    for (let document = store.document; ; document = store.document) {
      const reread = await readAsVersion(document, other);
      if (store.document === document) return store.reread(reread);
    }
  };
  return (
    <>
      <Menu
        placement="bottom start"
        trigger={
          <Button look="link" className="-my-1 font-normal text-muted text-xs">
            FHIR {version} <ChevronDown aria-hidden size={12} />
          </Button>
        }
      >
        {FHIR_VERSIONS.map((other) => (
          <MenuItem
            key={other}
            isDisabled={other === version}
            hint="Converts nothing"
            onAction={() => run(() => readAs(other))}
          >
            {`Read as ${other}`}
          </MenuItem>
        ))}
      </Menu>
      {failure}
    </>
  );
}
