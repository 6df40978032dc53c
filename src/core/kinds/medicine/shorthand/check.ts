import { type Direction, has } from "../../../reading/dosage/phrases";
import { type Question, questionAbout } from "../../../reading/question";
import type { Line, Span } from "../../../reading/tokens";
import type { MedicineItem } from "./medicine-item";

export interface Doubtful {
  readonly question: Question;
  readonly doubtful: readonly Span[];
}

export type Check = (item: MedicineItem, line: Line, previous: MedicineItem | undefined) => Doubtful | undefined;

export const asking = (line: Line, { start, end }: Span, ask: string, ...rewordings: string[]): Doubtful => ({
  question: questionAbout(line, { start, end, ask, rewordings }),
  doubtful: [{ start, end }],
});

export const firstWith = ({ phrases }: MedicineItem, ...slots: Parameters<typeof has>[1][]): Direction | undefined =>
  phrases.find((piece) => has([piece], ...slots));
