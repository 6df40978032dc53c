import type { Product } from "../../../reading/dosage/open-phrases";
import { either, greedy, inOrder, type Parser, read } from "../../../reading/grammar";
import type { Doubt } from "../../../reading/pieces";
import { words } from "../../../reading/words";
import type { FormGroup } from "./medicine-name";

export interface ProductWords extends Product {
  readonly group?: FormGroup;
  readonly isForm?: boolean;
  /** It has more strengths than the named medicine has ingredients, so that code is not its own. */
  readonly hasMoreIngredients?: boolean;
  readonly doubt?: Doubt;
}

const FORMS: readonly (readonly [wording: string, form: ProductWords])[] = [
  ["tablet|tablets|tab|tabs|tbec|chew tab|odt", { group: "pill", unit: "tablet" }],
  ["capsule|capsules|cap|caps|softgel|softgels", { group: "pill", unit: "capsule" }],
  ["caplet|caplets", { group: "pill", unit: "caplet" }],
  ["pill|pills", { group: "pill", unit: "pill" }],
  ["sachet|sachets", { unit: "sachet" }],
  ["packet|packets", { unit: "packet" }],
  ["lozenge|lozenges", { group: "other", unit: "lozenge" }],
  ["patch|patches", { group: "other", unit: "patch" }],
  ["suppository|suppositories|supp|suppos", { group: "other", unit: "suppository" }],
  ["pessary|pessaries", { group: "other", unit: "pessary" }],
  [
    "liquid|liq|syrup|elixir|linctus|mixture|suspension|susp|oral (solution|soln|sol)",
    { group: "liquid", isMeasured: true },
  ],
  [
    "solution|soln|sol|solr|solp|emulsion|emul|concentrate|conc|powder|pdr|granules|gum|wash|rinse",
    { isMeasured: true },
  ],
  ["bottle|mouthwash|mouth wash|enema|foam|shampoo|paste|implant|film|ring", { isMeasured: true }],
  [
    "injection|injections|inj|injectable|vial|vials|sdv|mdv|syringe|syringes|pen|pens|cartridge|cartridges|ampoules|premix",
    { group: "injected", isMeasured: true },
  ],
  [
    "solostar|flexpen|kwikpen|flextouch|penfill|innolet|autoinjector|auto injector",
    { group: "injected", isMeasured: true },
  ],
  ["cream|crm|ointment|oint|gel|lotion", { group: "topical", isMeasured: true }],
  [
    "inhaler|inhalers|mdi|hfa|aerosol|evohaler|easyhaler|autohaler|easi breathe|accuhaler|diskus|turbohaler",
    { group: "inhaled" },
  ],
  [
    "turbuhaler|respimat|ellipta|handihaler|breezhaler|flexhaler|twisthaler|nexthaler|pressair|genuair",
    { group: "inhaled" },
  ],
  ["inhub|respiclick|(powder|solution|suspension) for inhalation|inhalation (powder|aerosol)", { group: "inhaled" }],
  [
    "(neb|nebulizer|nebuliser|inhalation) (solution|soln|liquid)|nebules|respules",
    { group: "inhaled", isMeasured: true },
  ],
  ["(nasal|nose) spray|nasal inhaler", { group: "nasal", unit: "spray" }],
  ["spray", { unit: "spray" }],
  [
    "(eye|ophthalmic|ophth) (drops|drop|dps|solution|soln|suspension)|eyedrops",
    { group: "eye", unit: "drop", isForEyes: true },
  ],
  ["(eye|ophthalmic|ophth) (ointment|oint|gel)", { group: "eye", isMeasured: true, isForEyes: true }],
  ["(ear|otic) (drops|drop|dps|solution)", { group: "ear", unit: "drop" }],
  ["drops", { unit: "drop" }],
];

const RELEASE = `er|xr|xl|xt|sr|cr|mr|m/r|la|cd|dr|ir|ec|e/c|g/r|s/f|ds|forte|fte|retard|ret|continus|depot|pf|
  (extended|modified|prolonged|sustained|slow|controlled|delayed|immediate) release|long acting|short acting|
  enteric coated|film coated|gastro resistant|sugar free|preservative free|cfc free|(extra|double|regular) strength|
  chewable|dispersible|disp|orodispersible|soluble|effervescent|disintegrating|prefilled|pre filled|u (100|200|300|500)`;
const BY_WAY_OF =
  "po|oral|iv|ij|sc|im|sl|re|rectal|vaginal|topical|transdermal|sublingual|buccal|nasal|facial|scalp|intravenous";

export const release: Parser<ProductWords> = read(words(RELEASE), () => ({}));
export const bareForm = either(
  ...FORMS.map(([wording, form]) => read(words(wording), () => ({ ...form, isForm: true }))),
);
export const form: Parser<ProductWords> = either(
  bareForm,
  read(inOrder(words(BY_WAY_OF), bareForm), ([way, own]) =>
    /^i[vjm]/.test(way) ? { ...own, group: "injected" as const } : own,
  ),
);

export const formOrRelease: Parser<ProductWords> = greedy(either(form, release));

/** "100 mg MR": these say nothing else, even after a dose. */
export const releaseAfterDose: Parser<ProductWords> = read(
  words("er|xr|xl|sr|mr|m/r|ec|(extended|modified|slow) release"),
  () => ({}),
);
