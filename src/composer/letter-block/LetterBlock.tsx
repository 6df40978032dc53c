import { type ReactNode, useRef, useState } from "react";
import type { JsonPath } from "../../core/json/json-path";
import type { EncounterKind } from "../../core/letter/block/box";
import { absentEncounter, alsoRecorded, encounterKindOf, letterKindOf } from "../../core/letter/block/boxes";
import { encounterSite } from "../../core/letter/block/encounter";
import { HabitsContext } from "../../forms/fields/habits-context";
import { Button } from "../../ui/Button";
import { bringIntoView } from "../../ui/bring-into-view";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { BoundForm } from "../rows/BoundForm";
import { useHabits } from "../settings/habits-setting";
import { ENCOUNTER_FORM, LETTER_BLOCK, showBox, showEncounterForm } from "../state/letter-block-requests";
import { useDocument, useLocked, useRequest, useSelected, useStore } from "../state/use-store";
import { BlockBoxes } from "./BlockBoxes";
import { TITLES } from "./block-labels";

const OPENERS: Readonly<Record<EncounterKind, string>> = { admission: "an admission", visit: "a clinic visit" };
const KINDS: readonly EncounterKind[] = ["admission", "visit"];

function Remarks(): ReactNode {
  const others = useDocument((document) => alsoRecorded(document).join(" · "));
  const absent = useDocument(absentEncounter);
  return (
    <>
      {others && <p className="text-muted text-sm wrap-anywhere">Also in the full record: {others}</p>}
      {absent && (
        <p className="text-muted text-sm wrap-anywhere">
          This document points to a record that it does not hold: {absent}. Filling in a date, a place or a doctor here
          takes the place of that link.
        </p>
      )}
    </>
  );
}

/** Where the letter comes from, whom it goes to and what stay or visit it is about. A note shows it when asked. */
export function LetterBlock(): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const habits = useHabits();
  const element = useRef<HTMLElement>(null);
  const [chosen, setChosen] = useState<EncounterKind>();
  const [request, setRequest] = useState<{ readonly path: JsonPath; readonly shape: string }>();
  const isLetter = useDocument((document) => letterKindOf(document) !== undefined);
  const known = useDocument(encounterKindOf);
  const version = useDocument((document) => document.version);
  const encounterKey = useDocument((document) => {
    const site = encounterSite(document);
    return site?.path.length === 0 ? site.entry.key : undefined;
  });
  const isFormOpen = useSelected(({ view }) => view.openForm === ENCOUNTER_FORM) && encounterKey !== undefined;
  const kind = known ?? chosen ?? "visit";
  const shape = `${version} ${kind}`;

  useRequest(LETTER_BLOCK, ({ focus, path = ["start"] }) => {
    setChosen(kind);
    bringIntoView(element.current);
    if (focus !== "none") setRequest({ shape, path: path[0] === "to" || path[0] === "copy" ? [path[0], 0] : path });
  });

  if (!isLetter && !chosen && !isFormOpen) {
    const open = (wanted: EncounterKind): void => {
      setChosen(wanted);
      showBox(store, "start");
    };
    const offered = known ? [known] : isLocked ? [] : KINDS;
    return (
      offered.length > 0 && (
        <p className="mt-2 flex flex-wrap items-center gap-x-3 px-3 text-muted text-sm">
          Letterhead and recipients
          {offered.map((own) => (
            <Button key={own} look="link" onPress={() => open(own)}>
              For {OPENERS[own]}
            </Button>
          ))}
        </p>
      )
    );
  }

  return (
    <section
      ref={element}
      aria-label={TITLES[kind]}
      onFocus={() => store.show({ active: LETTER_BLOCK })}
      className="@container/block flex scroll-my-3 flex-col gap-1.5 pt-5"
    >
      <div className="flex items-center justify-between gap-3">
        <h2 className="font-bold text-xl leading-7">{TITLES[kind]}</h2>
        {encounterKey && (
          <Button
            look="link"
            className="text-sm"
            aria-expanded={isFormOpen}
            onPress={() => (isFormOpen ? store.show({ openForm: undefined }) : showEncounterForm(store))}
          >
            Full record
          </Button>
        )}
      </div>
      <ErrorBoundary what="This block" resetKey={encounterKey}>
        <HabitsContext value={habits}>
          {/* A request is answered once, and not again by the boxes of another version or kind. */}
          <BlockBoxes key={shape} kind={kind} request={request?.shape === shape ? request : undefined} />
        </HabitsContext>
        <Remarks />
      </ErrorBoundary>
      {isFormOpen && (
        <div className="rounded-lg border border-line bg-panel p-3">
          <BoundForm id={ENCOUNTER_FORM} label="Full record" of={{ kind: "entry", key: encounterKey }} />
        </div>
      )}
    </section>
  );
}
