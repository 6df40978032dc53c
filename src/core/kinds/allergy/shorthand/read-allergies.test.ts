import { expect, test } from "vitest";
import { briefEntries, rowsOf } from "../../../testing/brief-entries";

// A star marks what is coded.
const ROWS = rowsOf(`
# Allergens and reactions
she is allergic to sulfa | Sulfa (sulfonamide antibiotics)*; category=medication
penicillin rash, codeine (nausea, dizzy) | Penicillin*; category=medication; reaction=Rash* + Codeine*; category=medication; reaction=Nausea*, Dizziness*
rash with penicillin, nausea with codeine | Penicillin*; category=medication; reaction=Rash* + Codeine*; category=medication; reaction=Nausea*
?penicillin | Penicillin*; verificationStatus=unconfirmed; category=medication
peanuts/tree nuts | Peanuts/tree nuts
codeine - vomiting (intolerance) | Codeine*; type=intolerance; category=medication; reaction=Vomiting*
codeine (intolerance) - vomiting | Codeine*; type=intolerance; category=medication; reaction=Vomiting*
codeine allergy (intolerance) | (ask)
codeine and tramadol (intolerance) | (ask)
penicillin, hay fever | (ask)
penicillin ?rash | (ask)
# Absences and denials
none | No known allergies*
no known drug allergies | No known drug allergies*
nkda, latex | No known drug allergies* + Latex*; category=environment
NKDA but allergic to latex | No known drug allergies* + Latex*; category=environment
not allergic to penicillin | Penicillin*; clinicalStatus=inactive; verificationStatus=refuted; category=medication
no latex allergy | Latex*; clinicalStatus=inactive; verificationStatus=refuted; category=environment
no penicillin | (ask)
nkda, penicillin | (ask)
not allergic to penicillin, codeine | (ask)
latex or nickel | (ask)
# What is said of one may be meant of all
anaphylaxis to peanuts and sesame | Peanuts*; category=food; reaction=Anaphylaxis* + Sesame seed*; category=food; reaction=Anaphylaxis*
intolerant of codeine and penicillin | Codeine*; type=intolerance; category=medication + Penicillin*; type=intolerance; category=medication
penicillin and cephalosporins cause anaphylaxis | (ask)
codeine, tramadol - vomiting | (ask)
codeine and tramadol intolerance | (ask)
`);

test.each(ROWS)("%s", async (line, expected) => {
  expect(await briefEntries(line, "allergy", { region: "GB" })).toBe(expected);
});
