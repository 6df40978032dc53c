/** Random values for any element of the model. Many are wrong on purpose: it is for our checks to tell which. */
import { ExactNumber, type JsonObject, type JsonValue } from "../../src/core/json/json-value";
import type { Details, ElementDefinition, ExtensionDetails } from "../../src/core/model/definitions";
import { type Model, type Property, propertiesOf } from "../../src/core/model/model";
import { LOINC, UCUM } from "../../src/core/model/versions";

/** A linear congruential generator, so that a seed gives the same values everywhere. */
export class Dice {
  constructor(private state: number) {}

  below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.below(items.length)];
    if (item === undefined) throw new Error("There is nothing to pick from.");
    return item;
  }
}

const exact = (text: string): ExactNumber => new ExactNumber(text);
const TEXTS = ["Stable", "K <3.5 & falling", "naïve 日本語 😀", "it's “fine”", "two\nlines", "a\u00a0b"];
const URIS = [
  "https://clinic.test/a",
  "urn:oid:2.16.840.1.113883.19.5",
  "urn:uuid:3f2b8c1e-7a4d-4e9b-8c5f-1d2e3f4a5b6c",
];
const ODD_URIS = [
  "a b",
  "local",
  "urn:oid:1.2",
  "urn:uuid:ABC",
  "oid:1.2.3",
  "#x",
  "mailto:a@clinic.test",
  "Patient/1",
];
const INSTANTS = ["2024-03-01T21:30:00-05:00", "2024-03-02T01:00:00Z", "2019-06-15T08:00:00.250+05:30"];
const DATES = ["2019", "2019-06", "2024-02-29", "2024-03-01", "2024-03-02"];
const ODD_TIMES = ["2023-02-31", "2024-03-01T10:00:00", "2024-03-01T10:00Z", "0001-01-01", "2024-03-01T24:00:00Z"];

/** Usual values, then odd ones. */
const PRIMITIVES: Readonly<Record<string, readonly [readonly JsonValue[], readonly JsonValue[]]>> = {
  base64Binary: [
    ["aGVsbG8=", "AAAA"],
    ["aGVs bG8=", "abc", "a=bc"],
  ],
  boolean: [[true, false], ["true"]],
  canonical: [["https://clinic.test/PlanDefinition/a", "https://clinic.test/b|2"], ODD_URIS],
  code: [
    ["en", "text/plain", "EUR", "other"],
    [" a", "a  b", "Final", "de-CH"],
  ],
  date: [DATES, [...ODD_TIMES, ...INSTANTS]],
  dateTime: [[...DATES, ...INSTANTS], ODD_TIMES],
  decimal: [
    [1, 2.5, 120, exact("1.50"), exact("0.010")],
    [0, -3, exact("1e-7"), exact("1234567890123456789.5")],
  ],
  id: [["a1", "1.2.3"], ["a_b"]],
  instant: [INSTANTS, [...ODD_TIMES, ...DATES]],
  integer: [
    [1, 2, 7],
    [0, -1, 2.5, 2 ** 31],
  ],
  integer64: [["5"], ["-1", "1.5", 5]],
  oid: [["urn:oid:2.16.840.1.113883.19.5"], ODD_URIS],
  string: [TEXTS, ["", " ", " padded ", "<b>bold</b>"]],
  time: [
    ["08:00:00", "21:30:00"],
    ["8:00", "24:00:00", "08:00:00.5"],
  ],
  uri: [URIS, ODD_URIS],
  uuid: [URIS.slice(2), ODD_URIS],
};

const UNITS = [
  "mg",
  "g",
  "mL",
  "d",
  "a",
  "h",
  "/min",
  "%",
  "Cel",
  "kg",
  "cm",
  "mm[Hg]",
  "1",
  "{tablet}",
  "mcg",
  "IU",
  "10*9/L",
];
const TESTS = ["8867-4", "8310-5", "29463-7", "85354-9", "8480-6", "2708-6", "59408-5", "718-7", "2823-3", "2160-0"];

export interface Palette {
  readonly model: Model;
  readonly dice: Dice;
  readonly valueSets: Details["valueSets"];
  readonly extensions: ExtensionDetails["extensions"];
  readonly reference: (targets: readonly string[] | undefined) => JsonObject;
}

function primitive(typeName: string, { model, dice }: Palette): JsonValue {
  let name = typeName;
  while (!PRIMITIVES[name]) name = model.type(name)?.base ?? "string";
  return dice.pick(PRIMITIVES[name]?.[dice.oneIn(8) ? 1 : 0] ?? []);
}

function coding(element: ElementDefinition, { dice, valueSets }: Palette): JsonObject {
  const listed = valueSets[element.binding?.valueSet ?? ""];
  if (listed && !dice.oneIn(8)) return { ...dice.pick(listed), ...(dice.oneIn(12) && { code: "made-up" }) };
  return dice.oneIn(2)
    ? { system: LOINC, code: dice.pick(TESTS) }
    : { system: dice.pick([...URIS, "local"]), code: "x" };
}

function extension(palette: Palette, owner: string, depth: number): JsonObject {
  const { model, dice, extensions } = palette;
  const known = extensions.filter(({ contexts, value }) => value && contexts.includes(owner));
  const definition = known.length > 0 && dice.oneIn(2) ? dice.pick(known) : undefined;
  const element = (dice.oneIn(8) ? undefined : definition?.value) ?? model.element("Extension", "value");
  return {
    url: definition?.url ?? "https://clinic.test/note",
    ...(element && randomField(element, "Extension", palette, depth)),
  };
}

function item({ element, type }: Property, owner: string, palette: Palette, depth: number): JsonValue {
  const { model, dice, valueSets } = palette;
  if (type.code === "code" && valueSets[element.binding?.valueSet ?? ""]) return coding(element, palette).code ?? "";
  if (model.isPrimitive(type.code)) return primitive(type.code, palette);
  if (type.code === "Extension") return extension(palette, owner, depth + 1);
  if (type.code === "Reference" && !dice.oneIn(8)) return palette.reference(type.targets);
  if (type.code === "Coding") return coding(element, palette);
  if (type.code === "CodeableConcept")
    return dice.oneIn(4) ? { text: dice.pick(TEXTS) } : { coding: [coding(element, palette)] };
  if (type.code === "CodeableReference" && dice.oneIn(2)) return { reference: palette.reference(type.targets) };
  if (model.isKindOf(type.code, "Quantity") && !dice.oneIn(4)) {
    const code = dice.pick(UNITS);
    return { value: primitive("decimal", palette), unit: code, system: UCUM, code };
  }
  return randomObject(type.code, palette, depth + 1);
}

/** Under its key in JSON. */
export function randomField(element: ElementDefinition, owner: string, palette: Palette, depth = 0): JsonObject {
  const property = palette.dice.pick(propertiesOf(element));
  const one = (): JsonValue => item(property, owner, palette, depth);
  return { [property.key]: element.repeats ? Array.from({ length: palette.dice.oneIn(4) ? 2 : 1 }, one) : one() };
}

/** The document's own edits look after these. */
const MANAGED = new Set(["Resource", "Narrative", "Composition.section"]);

export function editableElements(typeName: string, model: Model): ElementDefinition[] {
  return model
    .elements(typeName)
    .filter(({ name, types }) => name !== "id" && types.length > 0 && !MANAGED.has(types[0]?.code ?? ""));
}

export function randomObject(
  typeName: string,
  palette: Palette,
  depth: number,
  fill: "some" | "required" = "some",
): JsonObject {
  const elements = editableElements(typeName, palette.model);
  const plain = elements.filter(({ name }) => !/xtension$/.test(name) || palette.dice.oneIn(10));
  const optional =
    fill === "some" ? Array.from({ length: Math.max(1, 4 - depth) }, () => palette.dice.pick(plain)) : [];
  const chosen = elements.filter((element) => element.required || (depth < 6 && optional.includes(element)));
  return Object.assign({}, ...chosen.map((element) => randomField(element, typeName, palette, depth)));
}
