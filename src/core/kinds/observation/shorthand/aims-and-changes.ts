/** Lines that look like a result and are none: "target SpO2 94%", "weight 5 lb increase". Model-labelled. */

import { bullet, ending, PATIENT } from "../../../lines/frames";
import { either, inOrder, listOf, maybe, type Parser, runOf, wholly } from "../../../reading/grammar";
import { stretchOfTime } from "../../../reading/moments";
import type { Line } from "../../../reading/tokens";
import { words } from "../../../reading/words";
import { link, owner, separator } from "./result-grammar";
import { laterRemark } from "./result-remarks";
import { anyValue } from "./result-values";
import type { TestName } from "./test-names";

const aim = words("target|goal|(aim|aiming) [for]|keep|maintain");
const change = words(
  "increase|increased|decrease|decreased|gain|gained|loss|lost|up|down|drop|dropped|rise|rose|fall|fell|change",
);

export const aimOrChangeWord: Parser<string> = either(aim, change);

/** Nothing rests on these lists: a word that they lack is unknown, and is asked about. */
export function isAimOrChange(line: Line, name: Parser<TestName>): boolean {
  const value = inOrder(words("[above|below|over|under|between]"), anyValue, words("[st|stone|c|f]"));
  const by = either(link, words("by"));
  const phrase = either(
    inOrder(aim, owner, name, link, value),
    inOrder(name, link, aimOrChangeWord, by, value),
    inOrder(name, link, value, aimOrChangeWord),
    inOrder(value, name, change),
    inOrder(words(`[${PATIENT}] [has] (lost|gained)`), value),
  );
  const period = inOrder(words("in|over"), stretchOfTime);
  const clause = inOrder(owner, phrase, runOf(either(laterRemark, period)));
  return wholly(inOrder(maybe(bullet), listOf(clause, separator), ending), line) !== undefined;
}
