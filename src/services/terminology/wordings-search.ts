/** Model-labelled wordings that only the search needs: parts of the lists' names that the reader takes as grammar. */

export const SIDE_WORDINGS = `
left = lt = l?
right = rt = r?
`;

// A bare "diabetes" is enough for a line of a note, but one who picks a code is shown the choices.
export const PROBLEM_SEARCH_WORDINGS = `
history of = h/o = hx of = hx
family history of = fhx = fh?
Escherichia coli = e coli = e. coli
lower limb = lower extremity = leg?
upper limb = upper extremity = arm?
Nephrogenic diabetes insipidus = diabetes?
`;

export const ALLERGY_SEARCH_WORDINGS = `
Allergy to penicillin = penicillin allergy
Allergy to latex = latex allergy
Allergy to peanut = peanut allergy
No known allergy = no known allergies = nka
No known drug allergy = no known drug allergies = nkda
`;
