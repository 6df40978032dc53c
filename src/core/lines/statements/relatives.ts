/** The words for a patient's relatives, by their codes in HL7's RoleCode. */

import { either, inOrder, type Parser, read } from "../../reading/grammar";
import { meanings, words } from "../../reading/words";
import { upperFirst } from "../../words/letter-case";

export const ANY_RELATIVE = { code: "FAMMEMB", text: "Family member" } as const;

/** The first wording is the one that is shown. */
const RELATIVES = {
  ...{ MTH: "mother|mum|mom", FTH: "father|dad", PRN: "parent", SIS: "sister", BRO: "brother", SIB: "sibling" },
  ...{
    SONC: "son",
    DAUC: "daughter",
    GRMTH: "grandmother|grandma",
    GRFTH: "grandfather|grandpa",
    GRPRN: "grandparent",
  },
  ...{ MGRMTH: "maternal grandmother|mgm", MGRFTH: "maternal grandfather|mgf", PGRMTH: "paternal grandmother|pgm" },
  ...{
    PGRFTH: "paternal grandfather|pgf",
    AUNT: "aunt",
    UNCLE: "uncle",
    MAUNT: "maternal aunt",
    PAUNT: "paternal aunt",
  },
  ...{ MUNCLE: "maternal uncle", PUNCLE: "paternal uncle", COUSN: "cousin", NIECE: "niece", NEPHEW: "nephew" },
  ...{ HSIS: "half sister", HBRO: "half brother", TWINSIS: "twin sister", TWINBRO: "twin brother" },
  ...{ WIFE: "wife", HUSB: "husband", SPS: "spouse" },
} as const;

export const relative: Parser<{ readonly code: string; readonly text: string }> = either(
  read(inOrder(words("[his|her|[the] patient's|a]"), meanings(RELATIVES)), ([, code]) => ({
    code,
    text: upperFirst(RELATIVES[code].split("|")[0] ?? ""),
  })),
  read(
    words("[a] [strong|positive] (family (history|hx)|fhx|fh|f/h) (of|:|[is] (significant|positive) for)|fhx"),
    () => ANY_RELATIVE,
  ),
);
