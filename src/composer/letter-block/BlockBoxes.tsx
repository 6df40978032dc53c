import { ChevronDown, ChevronRight } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import type { JsonPath } from "../../core/json/json-path";
import { type EncounterKind, wordedIn } from "../../core/letter/block/box";
import { BOXES, type BoxName } from "../../core/letter/block/boxes";
import { USUAL_DESTINATIONS, USUAL_PRIORITIES } from "../../core/letter/block/concept-boxes";
import { consultantOffers, hospitalOffers, type Offer, wardOffers } from "../../core/letter/block/offers";
import { joined } from "../../core/words/joining";
import { BoxesForm, boxField } from "../../forms/BoxesForm";
import { DateTimeInput } from "../../forms/inputs/DateInput";
import { sameItems, useDocument, useLocked, useStore } from "../state/use-store";
import { ENDING, LAYOUTS, namesIn } from "./block-labels";
import { blockSubject } from "./block-subject";
import { RecipientBoxes } from "./RecipientBoxes";
import { useRememberedOrganization } from "./use-remembered-organization";
import { WordsBox } from "./WordsBox";

const asOffers = (texts: readonly string[]) => (): Offer[] => texts.map((text) => ({ value: { text } }));

const OFFERS: Partial<Record<BoxName, typeof wardOffers>> = {
  dischargedTo: asOffers(USUAL_DESTINATIONS),
  priority: asOffers(USUAL_PRIORITIES),
  hospital: hospitalOffers,
  ward: wardOffers,
  consultant: consultantOffers,
};

const ROW = "grid items-start gap-x-2.5 gap-y-2";
const HALVES = `${ROW} @md/block:grid-cols-2`;

interface BlockBoxesProps {
  readonly kind: EncounterKind;
  readonly request: { readonly path: JsonPath } | undefined;
}

export function BlockBoxes({ kind, request }: BlockBoxesProps): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const subject = useMemo(() => blockSubject(store, kind), [store, kind]);
  const { handlers, hasFailed } = useRememberedOrganization();
  const { shown, folded } = LAYOUTS[kind];

  const [choice, setChoice] = useState({ isUnfolded: false, after: undefined as typeof request });
  const isAskedFor = request !== choice.after && namesIn(folded).some((name) => name === request?.path[0]);
  if (isAskedFor) setChoice({ isUnfolded: true, after: request });
  const isUnfolded = choice.isUnfolded || isLocked;
  const summary = useDocument(() => {
    const { value } = subject.present();
    return joined(
      " · ",
      namesIn(folded).map((name) => wordedIn(value[name]).text),
    );
  });

  // A visit has no ending unless its file gave one. Once shown, a box stays while it is emptied.
  const filled = useDocument((document) => namesIn(ENDING).filter((name) => BOXES[name].read(document)), sameItems);
  const [endings, setEndings] = useState(filled);
  if (filled.some((name) => !endings.includes(name))) setEndings([...new Set([...endings, ...filled])]);
  const main = namesIn(shown).filter((name) => kind === "admission" || !ENDING[name] || endings.includes(name));

  const box = (name: BoxName, label = ""): ReactNode =>
    name === "start" || name === "end" ? (
      <DateTimeInput key={name} field={boxField(subject, [name], label, "dateTime")} />
    ) : (
      <WordsBox key={name} path={[name]} label={label} offers={OFFERS[name]} />
    );
  const Chevron = isUnfolded ? ChevronDown : ChevronRight;

  return (
    <div {...handlers}>
      <BoxesForm subject={subject} isDisabled={isLocked} request={request} className="flex flex-col gap-2">
        <div className={`${ROW} grid-cols-2 ${main.length === 4 ? "" : "@md/block:grid-cols-3"}`}>
          {main.map((name) => box(name, shown[name]))}
        </div>
        <div className={HALVES}>
          <RecipientBoxes of="to" />
          <RecipientBoxes of="copy" />
        </div>
        {!isLocked && (
          <button
            type="button"
            aria-expanded={isUnfolded}
            onClick={() => setChoice({ isUnfolded: !isUnfolded, after: request })}
            className="flex min-h-6 cursor-pointer items-center gap-1 rounded text-start text-sm"
          >
            <Chevron aria-hidden size={14} className="shrink-0 text-accent" />
            <span className="shrink-0 font-medium text-accent">
              {folded.priority ? "Urgency and letterhead" : "Letterhead"}
            </span>{" "}
            {!isUnfolded && (
              <span className="ms-1 min-w-0 truncate text-muted">
                {summary || `${folded.priority ? "Emergency or planned, department" : "Department"}, address, phone`}
              </span>
            )}
          </button>
        )}
        {isUnfolded && (!isLocked || summary) && (
          <div className={HALVES}>{namesIn(folded).map((name) => box(name, folded[name]))}</div>
        )}
      </BoxesForm>
      {hasFailed && (
        <p role="status" className="mt-1 text-caution text-xs">
          The letterhead is in this document, but could not be remembered for the next.
        </p>
      )}
    </div>
  );
}
