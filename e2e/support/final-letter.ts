import { letter, narrative, urn } from "./documents";

/** A letter that Dr Jo Madeup attested. `plan` adds to its second section, and the further resources are at `urn(3)` and up. */
export function finalLetter(plan: object = {}, ...others: object[]) {
  const sections = [
    { title: "History", text: narrative("Palpitations.") },
    { title: "Plan", text: narrative("Warfarin 3 mg."), ...plan },
  ];
  const bundle = letter(sections, ...others);
  const attester = [{ mode: "legal", time: "2024-03-01T10:00:00Z", party: { reference: urn(2) } }];
  Object.assign(bundle.entry[0].resource, { status: "final", attester });
  return bundle;
}
