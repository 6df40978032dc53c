/** How and where: method, route, site, "as needed" and the standing instructions of labels. */
import { type RouteLabel, routes } from "../../model/routes";
import { upperFirst } from "../../narrative/wording";
import { type Context, dotted, fact, type Rule, rule } from "./rule";

const ROUTE_WORDINGS: Readonly<Record<RouteLabel, string>> = {
  Oral: `${dotted("po")}|mouth|per os`,
  Intravenous: dotted("iv"),
  Intramuscular: dotted("im"),
  Subcutaneous: `${dotted("sc sq")}|s/c|sub-?(?:cut|q|c)|under the skin`,
  Topical: "top",
  Rectal: `${dotted("pr")}|per rectum`,
  Vaginal: `${dotted("pv")}|per vagina`,
  Nasal: "intranasal(?:ly)?",
  Intradermal: "intra-dermal",
  Intrathecal: "intra-thecal",
  "Intra-articular": "intraarticular",
  Inhaled: "inh|inhalation",
  Nebulised: "nebs?|nebulized|nebuli[sz]er",
  Sublingual: `${dotted("sl")}|s/l|subling|under the tongue`,
  Buccal: "bucc",
  Ophthalmic: "ophth",
  Otic: "auricular",
  Transdermal: "td",
  Nasogastric: "(?:per )?ngt?(?: tube)?|nasogastric tube",
  Gastrostomy: "(?:per )?(?:peg(?: tube)?|g-tube)",
};

const routeRule = ([label, wordings]: readonly [string, string]): Rule =>
  rule(`(?:by |via )?(?:${label.toLowerCase()}(?:ly)?|${wordings})(?: route)?`, (_, { version }) => {
    const { system, code, display } = routes(version).find((route) => route.label === label) ?? {};
    return fact("route", { route: { coding: [{ system, code, ...(display && { display }) }], text: label } });
  });

/** A line typed in capitals does not shout in the document. */
const asTyped = (typed: string): string => (/[a-z]/.test(typed) ? typed : typed.toLowerCase());

const INTO = "(?:(?:in|into|to|on) (?:the )?)?";
const BODY_PART = "(?:eye|ear|nostril|arm|leg|thigh|hand|foot|knee|shoulder|deltoid|buttock)s?";
const SITE = `(?:left|right|both|each|affected) ${BODY_PART}|both feet|affected (?:areas?|skin)`;
const site = (source: string, text: string): Rule => rule(INTO + source, () => fact("site", { site: { text } }));

const INSTRUCTIONS = [
  "with (?:or (?:just )?after |or without )?(?:food|milk)|with or (?:just )?after (?:a meal|meals)",
  "with (?:plenty of |a (?:full )?glass of )?water|on an empty stomach",
  "as directed|sparingly|thinly|liberally|slowly|continuous(?:ly| infusion)?|infusion|bolus|push|(?:via|with) (?:a )?spacer",
  "do not (?:crush(?: or chew)?|chew(?: or crush)?|drive|drink alcohol)|avoid alcohol|swallow(?:ed)? whole|shake well",
  "then (?:stop|review)|complete the course|long[ -]term|lifelong|indefinitely|ongoing|until finished",
].join("|");

const instruction = (_: readonly string[], { typed }: Context): ReturnType<Rule["read"]> =>
  fact("instruction", { text: asTyped(typed) });

export const MANNER_RULES: readonly Rule[] = [
  ...Object.entries(ROUTE_WORDINGS).map(routeRule),
  rule(`${INTO}(${SITE})`, ([words = ""], { typed }) =>
    fact("site", { site: { text: asTyped(typed.slice(-words.length)) } }),
  ),
  rule("(?:to|into) (?:the )?(face|scalp|skin|abdomen|chest|lips|hands|feet)", ([text]) =>
    fact("site", { site: { text } }),
  ),
  site(`(?:${dotted("os")}|l eye)`, "left eye"),
  site("r eye", "right eye"),
  site(dotted("ou"), "both eyes"),
  rule("(take|give|apply|inject|inhale|instill?|use|insert|chew|infuse|swallow|dissolve|suck|spray)", ([verb = ""]) =>
    fact("method", { method: { text: upperFirst(verb) } }),
  ),
  rule(`${dotted("prn sos")}|(?:as|when|if) (?:needed|required|necessary)`, () =>
    fact("asNeeded", { isAsNeeded: true }),
  ),
  rule("to be (taken|given)", ([verb]) => fact("method", { method: { text: verb === "taken" ? "Take" : "Give" } })),
  rule("as scheduled|regularly|regular", () => fact("asNeeded", { isAsNeeded: false })),
  rule(INSTRUCTIONS, instruction),
  rule("w/ ?food", () => fact("instruction", { text: "with food" })),
  rule(`${dotted("mdu utd")}|ut dict`, () => fact("instruction", { text: "as directed" })),
];
