/** Connects the reader of shorthand to one section and the site's terminology. This file loads on demand. */
import type { ClinicalDocument, Section } from "../../core/document/clinical-document";
import { localNow } from "../../core/document/clock";
import { rowsOf } from "../../core/document/linked-entry";
import type { LineReading } from "../../core/shorthand/line-reading";
import { readLine } from "../../core/shorthand/read-line";
import type { Terminology } from "../../services/terminology/terminology";
import { conceptOf } from "../../services/terminology/terms";

export async function readInSection(
  line: string,
  document: ClinicalDocument,
  section: Section,
  usualType: string | undefined,
  terminology: Terminology,
  signal?: AbortSignal,
): Promise<LineReading> {
  let notice: string | undefined;
  const reading = await readLine(line, {
    model: document.model,
    now: localNow(),
    usualType,
    entries: rowsOf(document, section).map(({ entry }) => entry?.resource ?? {}),
    async find(words, domain) {
      // In a section of no kind the line may be any sentence about the patient, so it is not sent to a server.
      const found = await terminology.search(words, { domain, signal, isOffline: usualType === undefined });
      notice ??= found.notice;
      return found.terms.map((term) => ({ name: term.display, concept: conceptOf(term), isExact: term.isExact }));
    },
  });
  return { ...reading, notice: reading.notice ?? notice };
}
