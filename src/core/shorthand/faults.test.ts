/** Lines that the first release recorded falsely. A star marks what is coded. */
import { expect, test } from "vitest";
import { parseEntries } from "../index";
import { briefEntries, NOW, rowsOf } from "../testing/brief-entries";

const ROWS = rowsOf(`
medicine | haloperidol point five milligrams at night | Haloperidol*; 0.5 mg - at night
medicine | insulin glargine thirty two units at night | Insulin glargine*; 32 units - at night
medicine | atenolol 50mg tablets two every morning | Atenolol 50mg tablets*; 2 tablets - in the morning
medicine | paracetamol 500mg tablets take one-two at night | Paracetamol 500mg tablets*; Take 1 to 2 tablets - at night
medicine | labetalol 5 mg/1ml 20ml vial | Labetalol 5 mg/1ml 20ml vial*
medicine | senna two 5ml spoonfuls at night | Senna*; 10 mL - at night
medicine | amlodipine 1 tab each morning, dispense weekly | Amlodipine*; 1 tablet - in the morning; note=Dispense weekly
medicine | levothyroxine, needs yearly monitoring | Levothyroxine*; note=Needs yearly monitoring
medicine | bisoprolol 1/2 a day | (ask)
medicine | salbutamol 1/2puffs bd | (ask)
medicine | methotrexate 6weekly | (ask)
medicine | aspirin 1D | (ask)
medicine | warfarin 3mg / 2mg on alternate days | (ask)
medicine | Tylenol PM | Tylenol PM*
medicine | insulin regular 10 units sc | Insulin regular*; 10 units - subcutaneous
medicine | Pinexel PR | Pinexel PR*
medicine | saliva spray when required for dry mouth | Saliva spray; as required for dry mouth
medicine | hydrocodone 10/500 mg prn | Hydrocodone 10/500 mg; as required
medicine | acetaminophen with codeine 1 tab q6h | Acetaminophen with codeine*; 1 tablet - every 6 hours
medicine | holding ramipril 5mg daily | Ramipril*; 5 mg - once a day; status=on-hold
medicine | aspirin 75mg daily contraindicated | (ask)
procedure | colonoscopy booked | Colonoscopy*; intent=plan; note=Booked
immunization | mmr contraindicated | MMR vaccine*; status=not-done; statusReason=Contraindicated; occurrenceString=Date not given
problem | sister had breast cancer | FamilyMemberHistory; status=partial; relationship=Sister*; condition=Breast cancer*
allergy | no allergies except penicillin | Penicillin*; category=medication
problem | no history other than acne | Acne*
allergy | none known to medications | No known drug allergies*
problem | unremarkable | (nilknown)
medicine | denies taking any | (nilknown)
allergy | penicillin ok | (ask)
allergy | Bactrim causes nausea, and adhesive tape | Bactrim; category=medication; reaction=Nausea* + Adhesive tape; category=environment
result | weight 5 lb increase | (text)
result | fetal heart rate 130s | (ask)
result | spo2 960% | (ask)
result | t 378c | (ask)
result | hb 150 | (ask)
`);

test.each(ROWS)("%s: %s", async (kind, line, expected) => {
  expect(await briefEntries(line, kind)).toBe(expected);
});

const resourcesOf = async (line, kind) => (await parseEntries(line, kind, { now: NOW })).resources;

test("a combination has its own code, and not an ingredient's", async () => {
  const codeOf = async (line) => (await resourcesOf(line, "medicine"))[0].medicationCodeableConcept.coding[0].code;
  const singles = await Promise.all(["acetaminophen", "codeine", "Tylenol"].map(codeOf));
  expect(await codeOf("acetaminophen with codeine 1 tab q6h")).toBe(await codeOf("co-codamol"));
  for (const line of ["co-codamol", "Tylenol PM"]) expect(singles).not.toContain(await codeOf(line));
});

test("a planned procedure is a request", async () => {
  expect(await resourcesOf("colonoscopy booked", "procedure")).toMatchObject([{ resourceType: "ServiceRequest" }]);
});

test("last year's weight is not timed now", async () => {
  const [weight] = await resourcesOf("wt 70 kg last year", "result");
  expect(weight).toMatchObject({ valueQuantity: { value: 70, code: "kg" }, note: [{ text: "Last year" }] });
  expect(JSON.stringify(weight)).not.toContain("2026");
});

test("m/uL counts millions, and a value may stand before its name", async () => {
  expect(await resourcesOf("rbc 3.41 m/uL", "result")).toMatchObject([
    { valueQuantity: { value: 3.41, code: "10*6/uL" } },
  ]);
  expect(await resourcesOf("90% segs and 0% bands", "result")).toMatchObject([
    { code: { text: expect.stringMatching(/^Seg/) }, valueQuantity: { value: 90, code: "%" } },
    { code: { text: expect.stringMatching(/^Band/) }, valueQuantity: { value: 0, code: "%" } },
  ]);
});
