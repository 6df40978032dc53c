/** How and where: method, route, site, and the standing instructions of labels. */
import type { RouteLabel } from "../../model/routes";
import { upperFirst } from "../../words/letter-case";
import { asTyped, before, inOrder, lineEnd, read } from "../grammar";
import { unshouted } from "../tokens";
import { mark, meanings, words } from "../words";
import { instruction } from "./instructions";
import { fact, fixed, type Rule } from "./rule";

const ROUTE_WORDINGS: Readonly<Record<RouteLabel, string>> = {
  Oral: "oral|orally|po|(by|via|per) mouth|per os",
  Intravenous: "intravenous|intravenously|intraven|intravenou|iv",
  Intramuscular: "intramuscular|intramuscularly|intramusc|im",
  Subcutaneous: "subcutaneous|subcutaneously|subcutan|sc|sq|s/c|subcut|subq|subc|sub (cut|q|c)|under the skin",
  Topical: "topical|topically|top|tp",
  Rectal: "rectal|rectally|rect|pr|per rectum|into the rectum",
  Vaginal: "vaginal|vaginally|pv|per vagina|into the vagina",
  Nasal: "nasal|nasally|intranasal|intranasally",
  Intradermal: "intradermal|intradermally|intra dermal|idrm",
  Intrathecal: "intrathecal|intrathecally|intra thecal",
  "Intra-articular": "intra (articular|articularly)|intraarticular",
  Inhaled: "inhaled|inh|inhalation",
  Nebulised: "nebulised|nebulized|neb|nebs|nebuliser|nebulizer|nebulization|nebulisation|svn",
  Sublingual: "sublingual|sublingually|sl|s/l|subling|under [the] tongue",
  Buccal: "buccal|buccally|bucc",
  Ophthalmic: "ophthalmic|ophth|oph",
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

const VERBS =
  "take give apply inject inhale instil instill use insert chew infuse swallow dissolve suck spray place put";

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
    inOrder(
      words("to be"),
      meanings({
        Give: "given",
        Use: "used",
        Insert: "inserted",
        Instil: "instilled",
        Spray: "sprayed",
        Put: "put",
        Place: "placed",
        Dissolve: "dissolved",
      }),
    ),
    ([, text]) => fact("method", { method: { text } }),
  ),
  fixed("[as] scheduled|regularly|regular|sch", { asNeeded: { isAsNeeded: false } }),
  read(instruction, (typed) => fact("instruction", { text: /[a-z]/.test(typed) ? typed : typed.toLowerCase() })),
  fixed("seeinstr", { instruction: { text: "see instructions" } }),
  // "Resp" marks an inhaled dose as the respiratory therapist's to give.
  read(inOrder(words("resp|rsp"), before(words("q|bid|tid|qid"))), () =>
    fact("instruction", { text: "by respiratory therapy" }),
  ),
  read(inOrder(words("central|periph|peripheral"), mark("iv")), ([kind]) => ({
    facts: {
      route: { label: "Intravenous" },
      instruction: { text: `${kind === "central" ? kind : "peripheral"} line` },
    },
  })),
  // After another route, OT is "one time" and not "otic".
  read(inOrder(route, mark("ot"), lineEnd), ([label]) => ({ facts: { route: { label }, count: { count: 1 } } })),
  fixed("w/ food", { instruction: { text: "with food" } }),
  fixed("mdu|utd|ud|asd|ut dict|as dir|asdir|asdirect", { instruction: { text: "as directed" } }),
];
