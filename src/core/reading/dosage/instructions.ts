/** The standing instructions of labels and orders. Each is kept in its own words, and none changes a dose or its times. */
import { spans } from "../amounts";
import { asTyped, either, inOrder, type Parser, read } from "../grammar";
import { number } from "../numbers";
import { words } from "../words";

const WHO = `[your|the] (doctor|dr|gp|nurse|specialist|consultant|hospital|clinic|prescriber|physician|pharmacist|
  cardiologist|cardiology|dermatologist|dermatology|rheumatologist|rheumatology|psychiatrist|
  (anticoagulant|anticoagulation|anticoag|warfarin|inr|diabetes|diabetic|pain|eye) (clinic|nurse|team))`;
const MEDICINE = "[this medicine|this medication|these tablets]";

const WITH_WHAT = [
  "with [or [just] after|or without] (food|milk)|with or [just] after (a meal|meals|food [,] or a meal)",
  "with (food or milk|a snack|[the|your] (main|largest) meal [of the day])|on an empty stomach",
  "(an|one|1) hour before food or on an empty stomach|when your stomach is empty",
  "(with|in) [plenty of|a [full|large] glass of|half a glass of|a little] water",
  "[to be] (dissolved|dispersed|mixed) (in|with) [a glass of|a little] water [and taken|before taking]",
  "dissolve or mix with water before taking|(suck|sucked) or (chew|chewed)|(chew|chewed) or (suck|sucked)",
  "to be (sucked or chewed|chewed or sucked)|[to be] swallowed whole [[,] not chewed]|swallow [this medicine] whole",
  "(via|with|using|through) [a|the|your] (spacer [device]|aerochamber|volumatic|handihaler)",
];

const ON_WHOSE_WORD = [
  `as (directed|instructed|advised|prescribed|discussed) [(by|with) ${WHO}]`,
  "[as] per (protocol|sliding scale|inr|orders|instructions|pharmacy)|sliding scale|correctional dosing",
  "(as per|according to|as directed in) [the|your] (yellow|anticoagulant) (book|booklet)",
  "[titrated/] see [admin|administration] (notes|instructions|instruct)|according to (inr|sliding scale)",
  "(follow|read) the (printed|enclosed) (instructions|advice)|titrate|titrated",
];

const HOW = [
  "(rub|massage) in [well]|change [the] patch|sparingly|thinly|liberally|generously|gently|slowly|frequently|as a (soap substitute|moisturiser|moisturizer)",
  "continuous [infusion]|continuously|cont [inf]|infusion|drip|bolus|push|piggyback|flush",
  "mouth rinse|swish [(and|&|/) (spit|swallow)]|[via|per|by] feeding tube|(po|oral) (or|/) (ng|tube|peg)",
  "[via] [a] (central|peripheral) line|by respiratory therapy",
];

const OCCASIONS = [
  "oncall|on call|routine|(pre|post) (op|proc|procedure)|preop|postop|intra (proc|op)|pacu [use] only",
  "qshift|(q|every|each) shift|(with|during|after) dialysis|at regular intervals|at the same time (each|every) day",
  "space the doses evenly [throughout the day]|after (each|every) loose (stool|motion|bowel movement)",
  "on (the first day|day 1|day one)|initially",
];

const CAUTIONS = [
  "do not (crush [or chew]|chew [or crush]|drink alcohol)|not to be (chewed|crushed) [or (chewed|crushed)]",
  "[if (affected|this happens) [,]] do not drive [or (operate|use) (machinery|machines|tools or machines)]",
  `do not stop [taking] ${MEDICINE} (suddenly|abruptly|unless your doctor tells you to [stop]|
    except on [your] doctors advice)`,
  "avoid (alcohol|alcoholic drink|alcoholic drinks|grapefruit [juice]|[direct] sunlight)|shake well [before use]",
  "[warning [.|:|-]] [this medicine] may (cause drowsiness|make you (sleepy|drowsy))",
  "rinse [your] mouth [out] [with water] (after use|after each use|afterwards)|for external use only",
  "do not take (with (any other|other) paracetamol products|anything else containing paracetamol)",
  "contains (paracetamol|aspirin|penicillin)|(sit|stand|remain|stay) upright [afterwards]",
  "do not take indigestion remedies at the same time [of day] [as this medicine]",
];

const HOW_LONG = [
  "then (stop|review)|(complete|finish) [the] [prescribed|full|whole] course [unless otherwise directed]",
  "long term|lifelong|for life|indefinitely|indef|ongoing|until (finished|gone|all taken)",
  "until [the] course is (finished|complete|completed)",
];

const wordings = [WITH_WHAT, ON_WHOSE_WORD, HOW, OCCASIONS, CAUTIONS, HOW_LONG].flat().join("|");

/** A Timing holds one offset from a meal, and neither a range nor a least one. */
const looseOffset = inOrder(
  read(inOrder(words("[at least]"), spans), ([limit, { low, high }], { line }) =>
    (limit || low) && /^(min|h)$/.test(String(high.code)) && !line.isOwnWording ? true : undefined,
  ),
  words("(before|after) (food|breakfast|meals|a meal|eating|bed|bedtime)"),
);

/** The water is no part of the dose. */
const inWater = inOrder(words("(dissolved|dispersed|mixed) (in|with)"), number, words("(ml|mls) [of] water"));

export const instruction: Parser<string> = asTyped(either(words(wordings), looseOffset, inWater));
