import { has } from "../../../reading/dosage/phrases";
import { type Line, retyped } from "../../../reading/tokens";
import { CHANGE_CHECKS } from "./change-checks";
import { type Check, type Doubtful, firstWith } from "./check";
import { type MedicineItem, valuesOf } from "./medicine-item";
import { PRODUCT_CHECKS } from "./product-checks";
import { STANDING_CHECKS } from "./standing-checks";
import { TIME_CHECKS } from "./time-checks";

/** In "naproxen and omeprazole for gout" the last words may be of both, or of the first. */
const sharedEnding: Check = (item, line, previous) => {
  if (!previous || item.joint !== "and" || item.standing) return undefined;
  const isTimed = has(previous.phrases, "frequency", "when", "times", "count");
  const isPlus = line.typed.slice(previous.parts.at(-1)?.end, item.parts[0]?.start).includes("+");
  const slot = (
    [
      "purpose",
      "bounds",
      ...(isTimed ? [] : isPlus ? (["asNeeded", "frequency"] as const) : (["asNeeded"] as const)),
    ] as const
  ).find((own) => has(item.phrases, own) && !has(previous.phrases, own));
  const ending = slot && firstWith(item, slot);
  const [last, first] = [previous.parts.at(-1), item.parts[0]];
  if (!ending || !last || !first) return undefined;
  const gap = { start: last.end, end: first.start };
  const answers = [
    { label: "Yes, to both", line: retyped(line, gap, ` ${ending.typed} and `) },
    { label: "Only to the last", line: retyped(line, gap, "; ") },
  ];
  const name = valuesOf(previous.parts, "name")[0]?.typed;
  return { question: { ask: `Does “${ending.typed}” apply to ${name} too?`, answers }, doubtful: [ending] };
};

const CHECKS: readonly Check[] = [
  ...PRODUCT_CHECKS,
  ...TIME_CHECKS,
  ...STANDING_CHECKS,
  ...CHANGE_CHECKS,
  sharedEnding,
];

export function doubtAbout(item: MedicineItem, line: Line, previous?: MedicineItem): Doubtful | undefined {
  const own = CHECKS.map((check) => check(item, line, previous)).find(Boolean);
  const { questions, doubtful } = item.directions;
  if (own || doubtful.length + questions.length === 0) return own;
  return { question: questions[0] ?? { ask: "These directions disagree.", answers: [] }, doubtful };
}
