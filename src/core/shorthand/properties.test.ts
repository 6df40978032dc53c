import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dosageText, parseEntries, validate } from "../index";
import { FHIR_VERSIONS } from "../model/definitions";
import { tokenise } from "../reading/tokens";
import { NOW } from "../testing/brief-entries";
import { fuzzRun } from "../testing/fuzz";
import { UNDERSTOOD_LINES } from "../testing/understood-lines";

const OPTIONS = { region: "GB", now: NOW };
const KINDS = Object.entries(UNDERSTOOD_LINES);
const SLOW = 120_000;

/** No word of ours, and no run of them, holds these pairs of letters. */
const unknownWord = fc
  .tuple(
    fc.stringMatching(/^[a-z]{0,4}$/),
    fc.constantFrom("zq", "qj", "жы"),
    fc.stringMatching(/^[a-z]{0,4}$/),
    fc.boolean(),
  )
  .map(([start, middle, end, isLoud]) => (isLoud ? (start + middle + end).toUpperCase() : start + middle + end));

describe.each(KINDS)("%s", (kind, lines) => {
  test.each(lines)("“%s” is understood", async (line) => {
    const { resources, unread, question } = await parseEntries(line, kind, OPTIONS);
    expect({ unread, question }).toEqual({ unread: [], question: undefined });
    expect(resources).not.toEqual([]);
  });

  test(
    "an unknown word at any position adds no structure, and is named",
    async () => {
      const addsNothing = fc.asyncProperty(unknownWord, async (word) => {
        for (const line of lines) {
          for (const at of [...tokenise(line).map(({ start }) => start), line.length]) {
            const typed = `${line.slice(0, at)} ${word} ${line.slice(at)}`;
            const { resources, unread, emptyReason } = await parseEntries(typed, kind, OPTIONS);
            expect({ typed, resources, emptyReason }).toEqual({ typed, resources: [], emptyReason: undefined });
            expect(unread.join(" "), typed).toContain(word);
          }
        }
      });
      await fc.assert(addsNothing, { ...fuzzRun(11, 3), endOnFailure: true });
    },
    SLOW,
  );
});

/** The numbers in what a reader sees. Codes and systems are left out, since their digits could match by chance. */
function numbersIn(resources) {
  const shown = JSON.stringify(resources, (key, value) => {
    if (key === "dosageInstruction") return [dosageText(value, "R4"), ...value.map(({ text }) => text)];
    return /^(coding|system|code)$/.test(key) && !value.text ? undefined : value;
  });
  return (shown.replace(/(?<=\d),(?=\d{3})/g, "").match(/\d+(\.\d+)?/g) ?? []).map(Number);
}

const withNumbers = KINDS.flatMap(([kind, lines]) =>
  lines.flatMap((line) =>
    tokenise(line)
      .filter((token) => token.kind === "number")
      .map((token) => ({ kind, line, token })),
  ),
);

test(
  "every typed number is in the result, or is asked about",
  async () => {
    let accepted = 0;
    // One and two are written as words, and an hour may be moved by twelve.
    const size = fc.oneof(
      fc.integer({ min: 3, max: 2025 }),
      fc.integer({ min: 13, max: 99 }),
      fc.integer({ min: 31, max: 999 }).map((tenths) => tenths / 10),
    );
    const keepsIt = fc.asyncProperty(
      fc.constantFrom(...withNumbers),
      size,
      fc.constantFrom("in place", "before", "after"),
      async ({ kind, line, token }, number, where) => {
        const own = line.slice(token.start, token.end);
        const words = { "in place": number, before: `${number} ${own}`, after: `${own} ${number}` }[where];
        const typed = line.slice(0, token.start) + words + line.slice(token.end);
        const { resources } = await parseEntries(typed, kind, OPTIONS);
        if (resources.length === 0) return;
        accepted += 1;
        expect(numbersIn(resources), typed).toContain(number);
      },
    );
    await fc.assert(keepsIt, fuzzRun(12, 3000));
    expect(accepted).toBeGreaterThan(300);
  },
  SLOW,
);

test(
  "no jumble of known words makes a reader fail",
  async () => {
    const word = fc.constantFrom(
      ...KINDS.flatMap(([, lines]) => lines.flatMap((line) => line.split(" "))),
      "{",
      "}",
      "(",
      ")",
      "?",
    );
    const answers = fc.asyncProperty(
      fc.constantFrom(...KINDS.map(([kind]) => kind)),
      fc.array(word, { maxLength: 7 }),
      async (kind, words) => {
        const { resources, unread, question } = await parseEntries(words.join(" "), kind, OPTIONS);
        expect(resources.length === 0 || (unread.length === 0 && question === undefined)).toBe(true);
      },
    );
    await fc.assert(answers, fuzzRun(13, 2000));
  },
  SLOW,
);

test.each(FHIR_VERSIONS)(
  "whatever Enter adds is valid in %s",
  async (version) => {
    const errors = [];
    for (const [kind, lines] of KINDS) {
      for (const line of lines) {
        const { resources } = await parseEntries(line, kind, { ...OPTIONS, version });
        // STU3 cannot leave open whether a problem goes on, so there the writer is asked.
        expect(resources.length === 0, line).toBe(
          version === "STU3" && ["history of gout", "mi 2019", "cad s/p cabg 2010"].includes(line),
        );
        for (const resource of resources) {
          const hasPatient = /^(AllergyIntolerance|Immunization|FamilyMemberHistory|DeviceUsage)$/.test(
            resource.resourceType,
          );
          const whole = { ...resource, [hasPatient ? "patient" : "subject"]: { reference: "Patient/1" } };
          const issues = await validate(JSON.stringify(whole), { version });
          errors.push(
            ...issues.filter(({ severity }) => severity === "error").map(({ message }) => `${line}: ${message}`),
          );
        }
      }
    }
    expect(errors).toEqual([]);
  },
  SLOW,
);
