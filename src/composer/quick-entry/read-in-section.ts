/** Connects the reader of shorthand to one section and the site's terminology. This file loads on demand. */
import type { ClinicalDocument, Section } from "../../core/document/clinical-document";
import { rowsOf } from "../../core/document/linked-entry";
import type { OwnTerm } from "../../core/lines/entry-kind";
import { localNow } from "../../core/reading/clock";
import type { Habits } from "../../core/reading/habits";
import { ownProseOf } from "../../core/review/carry-marks";
import { isEncounterOver } from "../../core/shorthand/encounter-end";
import type { LineReading, Option, Surroundings } from "../../core/shorthand/line-reading";
import { readLine } from "../../core/shorthand/read-line";
import { isSettledByRegion } from "../../core/shorthand/region-questions";
import { plainText } from "../../core/xhtml/section-narrative";
import type { Terminology } from "../../services/terminology/terminology";
import { domainOfKind, knownTermOf, siteListsOf } from "./site-terms";

export interface Choice extends Option {
  /** What was assumed in making its change. */
  readonly assumed: readonly string[];
}

export interface SectionReading extends LineReading {
  /** An answer that retypes the line has a change too, unless a further question follows. */
  readonly options: readonly Choice[];
}

export interface SectionSetting {
  readonly document: ClinicalDocument;
  readonly section: Section;
  readonly usualType: string | undefined;
  readonly allowedTypes: readonly string[];
  readonly terminology: Terminology;
  readonly habits: Habits;
  readonly ownTerms: readonly OwnTerm[];
  readonly offersSettings?: boolean;
}

const REGION_HINT = "Choosing a Region in Settings can settle questions like this.";

/** Answers are read beforehand, so that each can show what it adds, and is added before the next key. */
async function choiceOf(option: Option, { assumed }: LineReading, surroundings: Surroundings): Promise<Choice> {
  if (option.line === undefined)
    return { ...option, assumed: option.change?.kind === "prose" ? [] : (option.assumed ?? assumed) };
  const next = await readLine(option.line, surroundings);
  const change = next.ask ? undefined : next.options[0]?.change;
  // Words that we put into the line must not reach the section's text unseen.
  return change && change.kind !== "prose" ? { ...option, change, assumed: next.assumed } : { ...option, assumed: [] };
}

export async function readInSection(
  line: string,
  { document, section, usualType, allowedTypes, terminology, habits, ownTerms, offersSettings }: SectionSetting,
  signal?: AbortSignal,
): Promise<SectionReading> {
  const now = localNow();
  const surroundings: Surroundings = {
    model: document.model,
    now,
    habits,
    usualType,
    allowedTypes,
    entries: rowsOf(document, section).map(({ entry }) => entry?.resource ?? {}),
    sectionText: plainText(ownProseOf(section)),
    isEncounterOver: isEncounterOver(document, now),
    ownTerms,
    siteLists: (kind) => siteListsOf(terminology.lists, kind),
  };
  let notice: string | undefined;
  const reading = await readLine(line, {
    ...surroundings,
    async nearMatches(words, kind) {
      // In a section of no kind the line may be any sentence about the patient, so it is not sent to a server.
      const isOffline = usualType === undefined;
      const found = await terminology.search(words, { domain: domainOfKind(kind), signal, isOffline });
      notice ??= found.notice;
      return found.terms.map(knownTermOf);
    },
  });
  const options = await Promise.all(reading.options.map((option) => choiceOf(option, reading, surroundings)));
  const hint = offersSettings && (await isSettledByRegion(line, reading, surroundings)) ? REGION_HINT : undefined;
  return { ...reading, options, notice: reading.notice ?? notice ?? hint };
}
