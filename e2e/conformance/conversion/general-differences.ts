/** Differences from HL7's converter that any type may show, each an exact relation to the source's values. */
import { hl7CodeSystem, releaseNumber } from "../../../src/core/model/versions";
import {
  codeSystemName,
  type Difference,
  type DifferenceExcuse,
  isSameButForAddress,
  type Renderings,
} from "./difference";
import type { Direction } from "./excuse";
import { areSame, valuesAt } from "./leaves";

const CARRIER =
  /(?:^|\.)(modifierE|e)xtension\[http:\/\/hl7\.org\/fhir\/(\d\.\d)\/StructureDefinition\/extension-([\w.]+)\.(\w+)\]/;
/** These pass through R4 as ordinary elements. */
const MODIFIERS_IN_STU3_ONLY = ["Composition.confidentiality", "Composition.section.mode"];
const URI_MARK = "._valueUri.extension[http://hl7.org/fhir/StructureDefinition/_datatype].valueString";

function isCarriedFromSource({ path, ours, theirs }: Difference, { from, to, source }: Renderings): boolean {
  const [, key, release, type = "", element = ""] = CARRIER.exec(path) ?? [];
  const isByWayOfR4 = [from.version, to].every((version) => version === "STU3" || version === "R5");
  if (theirs.length > 0 || ours.length === 0) return false;
  if (release !== releaseNumber(from.version) && !(isByWayOfR4 && release === releaseNumber("R4"))) return false;
  const isFreed = release !== releaseNumber(from.version) && MODIFIERS_IN_STU3_ONLY.includes(`${type}.${element}`);
  if (from.element(type, element)?.modifier && !isFreed && key !== "modifierE") return false;
  const step = new RegExp(`(^|\\.)_?${element}([A-Z]\\w*)?(\\.|\\[|$)`);
  const held = [...source].flatMap(([other, values]) => (step.test(other) ? values : []));
  return ours.every((value) => held.some((other) => isSameButForAddress(value, other)));
}

function hasTargetsAddresses({ path, ours, theirs }: Difference, { to }: Renderings): boolean {
  const isTargets = (address: string, other: string): boolean => {
    const name = codeSystemName(other);
    const names = name === "v3-ObservationInterpretation" && to === "STU3" ? [name, "v2-0078"] : [name];
    return names.some((one) => one !== undefined && address === hl7CodeSystem(to, one));
  };
  return (
    path.endsWith(".system") &&
    ours.length > 0 &&
    ours.length === theirs.length &&
    ours.every((address, index) => address === theirs[index] || isTargets(address, theirs[index] ?? ""))
  );
}

function isTrueTypeOfUri({ path, ours, theirs }: Difference, renderings: Renderings): boolean {
  if (!path.endsWith(URI_MARK) || theirs.length > 0) return false;
  const uris = valuesAt(renderings.ours, `${path.slice(0, -URI_MARK.length)}.valueUri`);
  const keys: Readonly<Record<string, RegExp>> = { url: /\.valueUrl$/, canonical: /\.valueCanonical$|^meta\.profile$/ };
  const wasOfType = (type: string, index: number): boolean =>
    [...renderings.source].some(([other, values]) => keys[type]?.test(other) && values.includes(uris[index] ?? ""));
  return ours.length > 0 && ours.every(wasOfType);
}

function isTextForLostEntries({ path, source, ours, theirs }: Difference, renderings: Renderings): boolean {
  const [, section, part] = /^(.*section\[\d+\])\.text\.(status|div)$/.exec(path) ?? [];
  if (!section || source.length + theirs.length > 0) return false;
  const entries = `${section}.entry.reference`;
  const hasLost = valuesAt(renderings.source, entries).length < valuesAt(renderings.sourceWithAllLinks, entries).length;
  return hasLost && (part === "div" || areSame(ours, ["generated"]));
}

const withoutOwnMarks = (div: string): string => div.replace(/<div class="fhir-composer-[^>]*>/g, "<div>");
const lettersOf = (div: string): string => div.replace(/<!--.*?-->|<[^>]*>|&#?\w+;|[^a-z\d]/gis, "");

const BEYOND_R4_AND_R4B: readonly Direction[] = [
  "STU3 to R4",
  "STU3 to R5",
  "R4 to STU3",
  "R4 to R5",
  "R4B to STU3",
  "R4B to R5",
  "R5 to STU3",
  "R5 to R4",
  "R5 to R4B",
];

export const GENERAL_DIFFERENCES: readonly DifferenceExcuse[] = [
  {
    reason: "it drops what we keep as it was",
    directions: ["STU3 to R4", "STU3 to R5", "R4 to STU3", "R4 to R5", "R5 to STU3", "R5 to R4", "R5 to R4B"],
    allows: ({ source, ours, theirs }) => theirs.length === 0 && areSame(ours, source),
  },
  {
    reason: "a cross-version extension holds values of the element that it names, and is a modifier if that is",
    directions: BEYOND_R4_AND_R4B,
    allows: isCarriedFromSource,
  },
  {
    reason: "a profile claim is true of one version only, so we move it to an extension",
    directions: BEYOND_R4_AND_R4B,
    allows: ({ path, source, ours, theirs }, renderings) => {
      const url = `http://hl7.org/fhir/${releaseNumber(renderings.from.version)}/StructureDefinition/extension-Meta.profile`;
      const moved = ["Uri", "Canonical"].flatMap((type) =>
        valuesAt(renderings.ours, `meta.extension[${url}].value${type}`),
      );
      return path === "meta.profile" && ours.length === 0 && areSame(theirs, source) && areSame(moved, source);
    },
  },
  {
    reason: "we give HL7's code systems the target's addresses",
    directions: ["STU3 to R4", "STU3 to R5", "R4 to STU3", "R4B to STU3", "R5 to STU3"],
    allows: hasTargetsAddresses,
  },
  {
    reason: "we mark the type of a url or a canonical that STU3 holds as a uri",
    directions: ["R4 to STU3", "R5 to STU3"],
    allows: isTrueTypeOfUri,
  },
  {
    reason: "a plain code has the system that its element is bound to",
    directions: ["R4 to STU3", "R4B to STU3", "R5 to STU3", "R5 to R4", "R5 to R4B"],
    allows: ({ path, source, ours, theirs }, renderings) => {
      const element = path.replace(/\.coding\.system$/, "");
      const codes = valuesAt(renderings.source, `${element}.coding.code`);
      const areHl7s = source.every((system) => codeSystemName(system) !== undefined);
      return (
        element !== path &&
        ours.length + theirs.length === 0 &&
        areHl7s &&
        areSame(valuesAt(renderings.ours, element), codes)
      );
    },
  },
  {
    reason: "STU3's money names the system of its currency",
    directions: ["R4 to STU3"],
    allows: ({ path, ours, theirs }) =>
      path.endsWith(".valueMoney.system") && theirs.length === 0 && areSame(ours, ["urn:iso:std:iso:4217"]),
  },
  {
    reason: "a section without text gets a generated one before it loses an entry",
    directions: ["R4 to STU3", "R4B to STU3", "R4B to R4"],
    allows: isTextForLostEntries,
  },
  {
    reason: "it respells the markup of narrative, which we keep as it was",
    directions: [
      "STU3 to R4",
      "STU3 to R5",
      "R4 to STU3",
      "R4 to R5",
      "R4B to STU3",
      "R4B to R4",
      "R4B to R5",
      "R5 to STU3",
      "R5 to R4",
      "R5 to R4B",
    ],
    allows: ({ path, source, ours, theirs }) =>
      path.endsWith(".div") &&
      areSame(ours.map(withoutOwnMarks), source.map(withoutOwnMarks)) &&
      areSame(ours.map(lettersOf), theirs.map(lettersOf)),
  },
  {
    reason: "it keeps only the first of several divs, and we keep all as they were",
    directions: ["R4 to STU3", "R4 to R5"],
    allows: ({ path, source, ours, theirs }) =>
      path.endsWith(".div") &&
      areSame(ours, source) &&
      areSame(
        ours.map((div) => lettersOf(div.split(/(?<=<\/div>)\s*<div xmlns/)[0] ?? "")),
        theirs.map(lettersOf),
      ),
  },
];
