/** Conversions with one fault put in, which the judges must refuse. They show that no excuse is wide enough to hide it. */
import { convertDocument } from "../../../src/core/conversion/convert-document";
import { assemble } from "../../../src/core/document/assemble";
import type { ClinicalDocument } from "../../../src/core/document/clinical-document";
import { takeApart } from "../../../src/core/document/open";
import { type JsonPath, valueAt, withValueAt } from "../../../src/core/json/json-path";
import { asList, asObject, type JsonObject, type JsonValue } from "../../../src/core/json/json-value";
import type { FhirVersion } from "../../../src/core/model/definitions";
import { loadModel } from "../../../src/core/model/model";
import type { Converted } from "./records";

export interface Sabotaged extends Converted {
  readonly name: string;
  /** What one of the failures must say. Absent for the conversion as it is, which must pass. */
  readonly refusal?: RegExp;
}

type Change = readonly [path: JsonPath, value: JsonValue | undefined];

const ORDER = ["composition", "patient", "baby", "statement", "procedure", "request", "faulty", "sound"] as const;
type Name = (typeof ORDER)[number];

const urlOf = (name: Name): string => `urn:uuid:00000000-0000-4000-8000-00000000000${ORDER.indexOf(name)}`;
const linkTo = (name: Name): JsonObject => ({ reference: urlOf(name) });
const within = (name: Name, ...path: JsonPath): JsonPath => ["entry", ORDER.indexOf(name), "resource", ...path];

const subject = linkTo("patient");
const text = { status: "additional", div: '<div xmlns="http://www.w3.org/1999/xhtml">As dictated</div>' };
const finding = { resourceType: "Observation", status: "final", code: { text: "Smoking" }, subject, valueString: "No" };
/** Beside a value, this breaks obs-6. */
const NOT_ASKED = { text: "Not asked" };

const RESOURCES: Readonly<Record<Name, JsonObject>> = {
  composition: {
    resourceType: "Composition",
    status: "final",
    type: { text: "Letter" },
    subject,
    date: "2024-03-01",
    author: [subject],
    title: "Letter",
    section: [
      { text, entry: [linkTo("statement"), linkTo("procedure"), linkTo("request")] },
      { text, entry: [linkTo("baby"), linkTo("faulty"), linkTo("sound")] },
    ],
  },
  patient: { resourceType: "Patient", name: [{ text: "Pat Fictitious" }] },
  baby: { resourceType: "Patient", name: [{ text: "Baby Fictitious" }] },
  statement: {
    resourceType: "MedicationStatement",
    status: "stopped",
    medicationCodeableConcept: { text: "Warfarin" },
    subject,
  },
  procedure: { resourceType: "Procedure", status: "not-done", code: { text: "Biopsy" }, subject },
  request: {
    resourceType: "MedicationRequest",
    status: "active",
    intent: "order",
    doNotPerform: true,
    medicationCodeableConcept: { text: "Aspirin" },
    subject,
  },
  faulty: { ...finding, dataAbsentReason: NOT_ASKED },
  sound: finding,
};

function faultsIn(bundle: JsonObject, version: FhirVersion): [name: string, refusal: RegExp, ...changes: Change[]][] {
  const firstOf = (path: JsonPath, count: number): Change => [path, asList(valueAt(bundle, path)).slice(0, count)];
  const [entries, otherEntries] = [
    within("composition", "section", 0, "entry"),
    within("composition", "section", 1, "entry"),
  ];
  const prohibition = within("request", version === "STU3" ? "modifierExtension" : "doNotPerform");
  const faults: ReturnType<typeof faultsIn> = [
    [
      "stopped becomes active",
      /^MedicationStatement\.(status|adherence\.code\.coding\.code) is \["(active|taking)"\]/,
      version === "R5"
        ? [within("statement", "adherence", "code", "coding", 0, "code"), "taking"]
        : [within("statement", "status"), "active"],
    ],
    [
      "a procedure's negation is removed",
      /^Procedure\.(status|notDone) /,
      version === "STU3" ? [within("procedure", "notDone"), undefined] : [within("procedure", "status"), "completed"],
    ],
    ["a prohibition is removed", /^MedicationRequest\.doNotPerform /, [prohibition, undefined]],
    [
      "an entry is dropped with its link",
      /Observation is left out/,
      firstOf(["entry"], ORDER.length - 1),
      firstOf(otherEntries, 2),
    ],
    ["a section's entry is dropped", /^Composition\.section\[0\]\.entry\.reference /, firstOf(entries, 2)],
    [
      "an entry changes section",
      /^Composition\.section\[1\]\.entry\.reference /,
      [[...entries, 3], linkTo("baby")],
      [otherEntries, [linkTo("faulty"), linkTo("sound")]],
    ],
    [
      "a reference is redirected",
      /^MedicationStatement\.subject\.reference /,
      [within("statement", "subject"), linkTo("baby")],
    ],
    [
      "an error that the source has elsewhere is added",
      /^gains obs-6 at Observation/,
      [within("sound", "dataAbsentReason"), NOT_ASKED],
    ],
  ];
  if (version === "STU3") {
    const plain: Change = [within("request", "extension"), valueAt(bundle, prohibition)];
    faults.push([
      "a prohibition becomes a plain extension",
      /^MedicationRequest\.extension\[.*doNotPerform\]/,
      [prohibition, undefined],
      plain,
    ]);
  }
  return faults;
}

export async function sabotagedConversions(from: "R4" | "R4B", to: FhirVersion): Promise<Sabotaged[]> {
  const source = takeApart(
    {
      resourceType: "Bundle",
      identifier: { system: "urn:ietf:rfc:3986", value: "urn:uuid:00000000-0000-4000-8000-000000000099" },
      type: "document",
      timestamp: "2024-03-01T10:00:00Z",
      entry: ORDER.map((name) => ({ fullUrl: urlOf(name), resource: RESOURCES[name] })),
    },
    await loadModel(from),
  );
  const { document } = await convertDocument(source, to);
  const bundle = assemble(document);
  const changed = (changes: readonly Change[]): ClinicalDocument =>
    takeApart(
      changes.reduce((root, [path, value]) => asObject(withValueAt(root, path, value)) ?? {}, bundle),
      document.model,
    );
  return [
    { name: "nothing is changed", source, result: document },
    ...faultsIn(bundle, to).map(([name, refusal, ...changes]) => ({ name, refusal, source, result: changed(changes) })),
  ];
}

export function isJudgedRightly({ refusal }: Sabotaged, failures: readonly string[]): boolean {
  return refusal ? failures.some((failure) => refusal.test(failure)) : failures.length === 0;
}
