/** Our own words for the invariants that authors meet, and the field to which each leads. */
import type { Invariant } from "../../model/definitions";
import { error, type Fault } from "../engine/finding";

type Wording = readonly [message: string, field?: string];

/** By key. A key that means different things in different versions is followed by a word of its expression. */
const WORDINGS: ReadonlyMap<string, Wording> = new Map(
  Object.entries<Wording>({
    "age-1": ["An age must be above zero and have a unit of time, such as years."],
    "ait-1": ["Say whether the allergy is active, inactive or resolved.", "clinicalStatus"],
    "ait-2": ["An allergy that was entered in error cannot also have a clinical status.", "clinicalStatus"],
    "att-1": ["An attached file needs its file type.", "contentType"],
    "bdl-5": ["This entry of the document holds no record."],
    "cmp-2": ["A section with entries cannot also give a reason for being empty.", "emptyReason"],
    "cnt-3": ["A count must be a whole number with the unit 1."],
    "con-1": ["A stage needs a summary or an assessment.", "summary"],
    "con-2 detail": ["Evidence needs a finding or a record.", "code"],
    "con-3 abatement": ["A condition that has ended must be inactive, in remission or resolved.", "clinicalStatus"],
    "con-3 entered-in-error": ["Say whether the condition is active, inactive or resolved.", "clinicalStatus"],
    "con-4": ["A condition that has ended must be inactive, in remission or resolved.", "clinicalStatus"],
    "con-5": ["A condition that was entered in error cannot also have a clinical status.", "clinicalStatus"],
    "cpl-3": ["An activity is either described here or linked to a record, not both."],
    "cpt-2": ["Say what kind of contact this is, such as phone or email.", "system"],
    "ctm-1": ["Only a clinician in this document can act on behalf of an organization.", "onBehalfOf"],
    "dis-1": ["A distance needs a standard unit of length."],
    "dos-1": ["A dose with a reason to take it as needed cannot be marked as not as needed.", "asNeeded"],
    "drt-1": ["A length of time needs both a number and a standard unit, such as days."],
    "fhs-1": ["Give the relative's age or date of birth, not both."],
    "fhs-2": ["An age can be marked as estimated only when there is an age.", "estimatedAge"],
    "fhs-3 deceased": ["Give the relative's present age or their death, not both."],
    "gol-1": ["Say what is measured for this target.", "measure"],
    "imm-1 notGiven": ["A vaccine that was not given cannot have a reaction or a reason for giving it."],
    "imm-2": ["A reason for not giving the vaccine needs it to be marked as not given.", "notGiven"],
    "lst-1": ["A list with entries cannot also give a reason for being empty.", "emptyReason"],
    "mad-1": ["Give the dose or the rate at which the medicine was given."],
    "mdd-1": ["A medicine cannot be handed over before it was prepared.", "whenHandedOver"],
    "mst-1": ["A reason for not taking the medicine needs it to be marked as not taken.", "taken"],
    "obs-3": ["A reference range needs a low limit, a high limit or a description."],
    "obs-6": ["Give a result or the reason why there is none, not both.", "dataAbsentReason"],
    "obs-7": ["The result stands both here and in a component for the same test. Keep one of them."],
    "obs-8": ["Give a body site or a body structure, not both.", "bodySite"],
    "org-1": ["An organization needs a name or an identifier.", "name"],
    "org-2": ["An organization cannot have a home address."],
    "org-3": ["An organization cannot have a home phone or email."],
    "org-4": ["An organization cannot have a home address."],
    "pat-1": ["A contact needs a name, a phone or email, an address or an organization.", "name"],
    "pro-1": ["A reason for not doing the procedure needs it to be marked as not done.", "notDone"],
    "prr-1": ["Say what is requested before giving its details.", "code"],
    "ras-2": ["A probability cannot be above 100."],
    "rat-1": ["A ratio needs both an amount and what it is per."],
    "ref-2": ["Choose a record, or give its name or identifier."],
    "tim-1": ["Give a unit for the time over which it is given.", "durationUnit"],
    "tim-2": ["Give a unit for the period, such as hours or days.", "periodUnit"],
    "tim-4": ["The time over which it is given cannot be negative.", "duration"],
    "tim-5": ["The period cannot be negative.", "period"],
    "tim-6": ["A longest period needs a shortest period too.", "period"],
    "tim-7": ["A longest time to give it over needs a shortest time too.", "duration"],
    "tim-8": ["A greatest number of times needs a least number too.", "count"],
    "tim-9": ["Minutes before or after need an event to count from, and not one that means “with a meal”.", "when"],
    "tim-10": ["Give clock times or events of the day such as meals, not both.", "timeOfDay"],
  }),
);

export function invariantFault({ key, human, expression }: Invariant, label: string): Fault {
  const qualified = [...WORDINGS.keys()].find((name) => {
    const [ownKey, word = ""] = name.split(" ");
    return ownKey === key && expression.includes(word);
  });
  const [message, field] = WORDINGS.get(qualified ?? key) ?? [`${label}: ${human.trim().replace(/\.?$/, ".")}`];
  return error(key, message, field ? [field] : []);
}
