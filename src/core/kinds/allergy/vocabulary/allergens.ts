/**
 * Model-labelled wordings of allergens other than single medicines. The substances of the Global Patient Set are
 * mostly stains and isotopes, so the few that can be allergens are named here and the rest are left out.
 * A narrow class stays uncoded rather than take a wide one's code, which would bar what the patient can have.
 */
import { codedTerms } from "../../../vocabulary/coded-wordings";
import type { KnownTerm } from "../../../vocabulary/term";
import { readWordings } from "../../../vocabulary/wording-table";
import { FOOD } from "./wordings-food";
import { BIOLOGIC, MEDICATION } from "./wordings-medication";

type Category = "food" | "medication" | "environment" | "biologic";

export type Allergen = KnownTerm & { readonly category?: Category };

const ENVIRONMENT = `
Latex = natural rubber latex = latex natural rubber = latex rubber = latex products = rubber latex = latex natural
Latex gloves = latex exam gloves | < Latex
Rubber
Adhesive = adhesives | Adhesive agent
Adhesive tape = tape = tapes = medical tape = surgical tape = tape adhesive = adhesive tapes = adhesive tape-silicones = cloth tape | uncoded
Paper tape | uncoded
Plastic tape | uncoded
Silk tape | uncoded
Micropore = micropore tape | uncoded
Plasters = sticking plaster = sticking plasters = elastoplast = band-aids = band-aid = bandaids = bandaid = adhesive bandages = adhesive bandage = plaster? | uncoded
Adhesive dressings = adhesive dressing | uncoded
Tegaderm | uncoded
Steri-Strips = steristrips | uncoded
Glue
Silicone = silicones
Plastic = plastics
Epoxy resin = epoxy
Formaldehyde
Lanolin
Wool
Metal = metals
Nickel
Cobalt | uncoded
Chromium | uncoded
Copper
Gold
Silver
Mercury | uncoded
Titanium
Aluminium = aluminum
Stainless steel | Stainless steel material
Perfume = perfumes = fragrance = fragrances
Cosmetics | Cosmetic material
Hair dye
Soap = soaps | uncoded
Detergent = detergents = laundry detergent = washing powder | uncoded
Bleach | uncoded
Chlorine | uncoded
Bee venom = bee sting = bee stings = bee = bees = honey bee venom = honeybee venom = honey bee = honey bees = venom-honey bee = bee venom protein
Wasp venom = wasp sting = wasp stings = wasp = wasps
Hornet venom = hornet stings = hornets | uncoded
Yellow jacket venom = yellow jackets = yellow jacket | uncoded
Fire ant venom = fire ants = fire ant | uncoded
Insect venom = insect sting = insect stings = stinging insects
Insect bites = insect bite = bug bites | uncoded
Mosquito bites = mosquitoes | uncoded
Spider venom = spider bites
Scorpion venom
Pollen = pollens = pollen extract = pollen extracts
Bee pollen | uncoded
Grass pollen = grass = grasses
Tree pollen = trees | uncoded
Birch pollen = birch | uncoded
Cypress pollen
Olive pollen
Weed pollen = weeds
Ragweed pollen = ragweed
Poison ivy | uncoded
Poison oak | uncoded
Dust
House dust
House dust mite = dust mite = dust mites = house dust mites = hdm | uncoded
Mold = mould = molds = moulds = mold spores = mould spores | uncoded
Cockroach = cockroaches | Cockroach protein
Animal dander = dander = animals
Pet dander = pets | uncoded
Cat dander = cat = cats = cat hair = cat fur
Dog dander = dog = dogs = dog hair
Horse dander = horse = horses
Rabbit dander = rabbits
Cow dander
Feather = feathers
Tobacco smoke = cigarette smoke | uncoded
`;

/** These reach people in food and in medicines alike. */
const UNCATEGORIZED = `
Dyes (colorings) = colorants = dye? = dyes? | < Dye
Red dye = red food dye | uncoded
Blue dye | uncoded
Yellow dye | uncoded
Tartrazine | uncoded
Alcohol | Ethanol
Thimerosal = thiomersal | uncoded
Parabens = paraben | uncoded
Preservatives | uncoded
`;

const TABLES: readonly (readonly [string, Category?])[] = [
  [MEDICATION, "medication"],
  [BIOLOGIC, "biologic"],
  [FOOD, "food"],
  [ENVIRONMENT, "environment"],
  [UNCATEGORIZED],
];

export const ALLERGEN_WORDINGS = TABLES.map(([table]) => table).join("");

export async function loadAllergens(): Promise<Allergen[]> {
  const byCategory = TABLES.map(async ([table, category]) => {
    const terms = await codedTerms(readWordings(table), ["substances", "products"]);
    return terms.map((term): Allergen => (category ? { ...term, category } : term));
  });
  return (await Promise.all(byCategory)).flat();
}
