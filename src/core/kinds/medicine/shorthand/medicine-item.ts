/** One medicine of a line, gathered from its parts. */
import { asString } from "../../../json/json-value";
import type { Listed } from "../../../lines/scope";
import type { FhirVersion } from "../../../model/definitions";
import type { Direction } from "../../../reading/dosage/phrases";
import { type Directions, directionsOf } from "../../../reading/dosage/read-directions";
import { type Line, spanAround, unshouted, wordsIn } from "../../../reading/tokens";
import type { ProductWords } from "./dose-forms";
import { type LinePart, type Part, SWITCH } from "./line-parts";
import { isChange, isNotTaken, type Standing } from "./standing";

export interface MedicineItem extends Listed<Standing> {
  readonly parts: readonly LinePart[];
  readonly product: ProductWords;
  /** The phrases of the directions that now hold. */
  readonly phrases: readonly Direction[];
  readonly directions: Directions;
  /** The directions before a change, as typed. */
  readonly was: readonly string[];
  /** An earlier one in the line is stopped or held, and what this one is "for" may be why. */
  readonly mayReplace?: boolean;
}

export const partsWith = (parts: readonly LinePart[], key: keyof Part): LinePart[] =>
  parts.filter(({ meaning }) => meaning?.[key] !== undefined);

export const valuesOf = <Key extends keyof Part>(parts: readonly LinePart[], key: Key): NonNullable<Part[Key]>[] =>
  parts.flatMap(({ meaning }) => (meaning?.[key] === undefined ? [] : [meaning[key]]));

export const asidesOf = ({ phrases }: MedicineItem, slot: "purpose" | "remark"): string[] =>
  phrases.flatMap(({ meaning }) => asString(meaning?.facts?.[slot]?.text) ?? []);

/** What the writer's habits or today's date settled. */
export const assumedIn = ({ directions, parts }: MedicineItem): string[] => [
  ...directions.assumed,
  ...[...valuesOf(parts, "when"), ...valuesOf(parts, "until")].flatMap(({ moment }) => moment?.assumed ?? []),
];

function itemOf(line: Line, joint: string, parts: readonly LinePart[], version: FhirVersion): MedicineItem {
  const [name] = partsWith(parts, "name");
  const [said] = partsWith(parts, "standing");
  const [to] = partsWith(parts, "to");
  const all = parts.flatMap(({ meaning, ...place }): Direction[] =>
    !meaning || meaning.direction ? [{ ...place, meaning: meaning?.direction }] : [],
  );
  // In "5 mg daily, increased to 10 mg" the first directions are the old ones.
  const isOld = (piece: Direction): boolean =>
    !!to && !!name && name.end <= piece.start && piece.end <= to.start && !!piece.meaning && !piece.meaning.doubt;
  const old = all.filter((piece) => isOld(piece) && !piece.meaning?.joint);
  const phrases = all.filter((piece) => !isOld(piece));
  const product: ProductWords = Object.assign({}, ...valuesOf(parts, "product"));
  const was = [...(old.length > 0 ? [unshouted(wordsIn(line, spanAround(old)))] : []), ...valuesOf(parts, "was")];
  const standing =
    said?.meaning?.standing ?? (was.length > 0 ? ({ state: "changed", isOrder: false } as const) : undefined);
  const isBefore = said && name && said.start < name.start;
  const isEnclosed = !said || isChange(standing?.state) || parts[parts.indexOf(said) - 1]?.typed === "(";
  return {
    ...{ joint, parts, product, phrases, was, standing },
    place: isBefore ? (/[:-]$/.test(said.typed) ? "heading" : "before") : isEnclosed ? "enclosed" : "after",
    directions: directionsOf(phrases, {
      version,
      product: product.unit ? { ...product, isMeasured: false } : product,
      isInEntry: true,
    }),
  };
}

/** A switch stops one medicine and starts the next. */
function withSwitchesSpelledOut(parts: readonly LinePart[]): LinePart[] {
  const at = parts.findIndex(({ meaning }) => meaning?.joint === SWITCH);
  const link = parts[at];
  if (!link) return [...parts];
  const said = parts.findLast(({ meaning }, index) => index < at && meaning?.standing);
  const isOrder = !!said?.meaning?.standing?.isOrder;
  const end = parts.findIndex(({ meaning }, index) => index > at && meaning?.joint);
  const successor = parts
    .slice(at, end < 0 ? undefined : end)
    .flatMap(({ meaning, typed }) => ((meaning?.name ?? meaning?.product) ? typed : []))
    .join(" ");
  return withSwitchesSpelledOut([
    ...parts
      .slice(0, at)
      .map(
        (part): LinePart => (part === said ? { ...part, meaning: { standing: { state: "stopped", isOrder } } } : part),
      ),
    { ...link, meaning: { reason: `switched to ${successor}` } },
    { ...link, meaning: { joint: ";" } },
    { ...link, meaning: { standing: { state: "new", isOrder } } },
    ...parts.slice(at + 1),
  ]);
}

export function itemsOf(line: Line, parts: readonly LinePart[], version: FhirVersion): MedicineItem[] {
  const groups: { joint: string; parts: LinePart[] }[] = [{ joint: "", parts: [] }];
  for (const part of withSwitchesSpelledOut(parts)) {
    const joint = part.meaning?.joint;
    if (joint) groups.push({ joint: joint === "+" ? "and" : joint, parts: [] });
    else groups.at(-1)?.parts.push(part);
  }
  const items = groups.map((group) => itemOf(line, group.joint, group.parts, version));
  return items.map((item, index) => ({
    ...item,
    mayReplace: items.slice(0, index).some(({ standing }) => isNotTaken(standing?.state)),
  }));
}
