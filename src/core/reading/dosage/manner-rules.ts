/** How and where: method, route, site, and the standing instructions of labels. */
import type { RouteLabel } from "../../model/routes";
import { upperFirst } from "../../narrative/wording";
import { asTyped, inOrder, read } from "../grammar";
import { unshouted } from "../tokens";
import { meanings, words } from "../words";
import { fact, fixed, type Rule } from "./rule";

const ROUTE_WORDINGS: Readonly<Record<RouteLabel, string>> = {
  Oral: "oral|orally|po|mouth|per os",
  Intravenous: "intravenous|intravenously|intraven|intravenou|iv",
  Intramuscular: "intramuscular|intramuscularly|im",
  Subcutaneous: "subcutaneous|subcutaneously|subcutan|sc|sq|s/c|subcut|subq|subc|sub (cut|q|c)|under the skin",
  Topical: "topical|topically|top",
  Rectal: "rectal|rectally|rect|pr|per rectum|into the rectum",
  Vaginal: "vaginal|vaginally|pv|per vagina|into the vagina",
  Nasal: "nasal|nasally|intranasal|intranasally",
  Intradermal: "intradermal|intradermally|intra dermal",
  Intrathecal: "intrathecal|intrathecally|intra thecal",
  "Intra-articular": "intra articular|intraarticular",
  Inhaled: "inhaled|inh|inhalation",
  Nebulised: "nebulised|nebulized|neb|nebs|nebuliser|nebulizer|nebulization|nebulisation|svn",
  Sublingual: "sublingual|sublingually|sl|s/l|subling|under the tongue",
  Buccal: "buccal|buccally|bucc",
  Ophthalmic: "ophthalmic|ophth",
  Otic: "otic|auricular",
  Transdermal: "transdermal|transdermally|transderm|td",
  Nasogastric: "[per] (nasogastric|ng|ngt) [tube]",
  Gastrostomy: "gastrostomy|[per] (peg [tube]|g tube)",
};

const route = meanings(ROUTE_WORDINGS);

const INTO = "[(in|into|to|on) [the]]";
const PARTS = "eye ear nostril nare arm leg thigh hand knee shoulder deltoid buttock"
  .split(" ")
  .flatMap((part) => [part, `${part}s`]);
const SITE = `(left|right|both|each|affected) (${PARTS.join("|")}|foot|feet)|affected (area|areas|skin)`;
const site = (wording: string, text: string): Rule => fixed(`${INTO} (${wording})`, { site: { site: { text } } });

const VERBS = "take give apply inject inhale instil instill use insert chew infuse swallow dissolve suck spray place";
const BY_WHOM =
  "[by (your|the) (doctor|gp|nurse|specialist|consultant|hospital|clinic|prescriber|anticoagulant clinic)]";

/** Each is kept in its own words, and none changes how much is taken or when. */
const INSTRUCTIONS = [
  "with [or [just] after|or without] (food|milk)|with or [just] after (a meal|meals)|with or after food [, or a meal]",
  "(with|in) [plenty of|a [full] glass of|a little] water|(dissolved|mixed) (in|with) water|on an empty stomach",
  `as (directed|instructed|advised|prescribed) ${BY_WHOM}|[as] per (protocol|sliding scale|inr)|sliding scale`,
  "see [admin|administration] (notes|instructions)|according to (inr|sliding scale)|titrate|titrated|oncall|on call",
  "sparingly|thinly|liberally|generously|slowly|continuous [infusion]|continuously|cont [inf]|infusion|drip|bolus|push",
  "piggyback|flush|(via|with|using|through) [a] spacer|as a soap substitute|as a moisturiser",
  "do not (crush [or chew]|chew [or crush]|drive [or (operate|use) machinery]|drink alcohol)|not to be (chewed|crushed)",
  "do not stop [taking] [this medicine] (suddenly|abruptly|unless your doctor tells you to [stop])",
  "avoid (alcohol|alcoholic drink|grapefruit [juice]|sunlight)|(swallow|swallowed) whole|shake well [before use]",
  "may (cause drowsiness|make you (sleepy|drowsy))|rinse [your] mouth [with water] after use|for external use only",
  "do not take with (any other|other) paracetamol products|contains (paracetamol|aspirin)|at regular intervals",
  "at the same time (each|every) day|(sit|stand|remain|stay) upright [afterwards]",
  "then (stop|review)|(complete|finish) the course|long term|lifelong|for life|indefinitely|indef|ongoing|until finished",
].join("|");

export const MANNER_RULES: readonly Rule[] = [
  read(inOrder(words("[by|via|to be]"), route, words("[route]")), ([, label]) => fact("route", { label })),
  fixed("ivp", { route: { label: "Intravenous" }, instruction: { text: "push" } }),
  fixed("ivpb", { route: { label: "Intravenous" }, instruction: { text: "piggyback" } }),
  read(inOrder(words(INTO), asTyped(words(SITE))), ([, typed]) => fact("site", { site: { text: unshouted(typed) } })),
  read(inOrder(words("(to|into) [the]"), words("face|scalp|skin|abdomen|chest|lips|hands|feet")), ([, text]) =>
    fact("site", { site: { text } }),
  ),
  site("os|l eye", "left eye"),
  site("r eye", "right eye"),
  site("ou", "both eyes"),
  read(inOrder(words("[to]"), words(VERBS.replaceAll(" ", "|"))), ([to, verb]) =>
    to && verb !== "take" ? undefined : fact("method", { method: { text: upperFirst(verb) } }),
  ),
  read(
    inOrder(
      words("[to be]"),
      meanings({ Take: "taken", Apply: "applied", Inject: "injected", Chew: "chewed", Suck: "sucked" }),
    ),
    ([, text]) => fact("method", { method: { text } }),
  ),
  read(
    inOrder(words("to be"), meanings({ Give: "given", Use: "used", Insert: "inserted", Instil: "instilled" })),
    ([, text]) => fact("method", { method: { text } }),
  ),
  fixed("[as] scheduled|regularly|regular|sch", { asNeeded: { isAsNeeded: false } }),
  read(asTyped(words(INSTRUCTIONS)), (typed) =>
    fact("instruction", { text: /[a-z]/.test(typed) ? typed : typed.toLowerCase() }),
  ),
  fixed("w/ food", { instruction: { text: "with food" } }),
  fixed("mdu|utd|ud|asd|ut dict|as dir", { instruction: { text: "as directed" } }),
];
