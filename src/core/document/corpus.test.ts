import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseJson } from "../formats/json-text";
import { escapeText } from "../formats/xml-text";
import { valueAt, withValueAt } from "../json/json-path";
import { headingOf, presentFurtherDetails } from "../letter/presentation";
import { renderDocument } from "../letter/render";
import { repairAddresses } from "../review/repairs";
import { corpusDocuments, hasTestData } from "../testing/test-data";
import { applyEdit } from "./apply-edit";
import { attestersOf } from "./attesters";
import { setEntryValue } from "./entry-edits";
import { rowsOf } from "./linked-entry";
import { compositionOf } from "./links";
import { readDocument, writeJson } from "./read-write";
import { setSectionValue } from "./section-edits";
import { allSections } from "./section-tree";

/** What an edit is meant to renew. */
function withoutIdentity(bundle) {
  if (bundle.resourceType !== "Bundle") return bundle;
  const { identifier, timestamp, signature, meta: { lastUpdated, ...meta } = {}, ...rest } = bundle;
  return { ...rest, meta };
}

describe.skipIf(!hasTestData)("public documents", () => {
  test.each(corpusDocuments())("$name opens, shows every section, and takes an edit", async ({ path, format }) => {
    const bytes = readFileSync(path);
    const document = await readDocument(bytes);
    const { resource, upgrade } = document.source;
    if (format === "json") expect(writeJson(document)).toBe(new TextDecoder().decode(bytes));

    const page = renderDocument(document);
    const sections = allSections(document.sections);
    const appendices = presentFurtherDetails(document).length > 0 ? 1 : 0;
    expect(page.match(/<section>/g) ?? []).toHaveLength(sections.length + appendices);
    for (const { section } of sections) expect(page).toContain(escapeText(headingOf(section)));

    const position = document.entries.findIndex(({ key }) => key === document.compositionKey);
    const composition = resource.resourceType === "Bundle" ? ["entry", position, "resource"] : [];
    const [first] = document.sections;
    const edit = first
      ? setSectionValue(first.key, ["title"], "Edited")
      : setEntryValue(document.compositionKey, ["title"], "Edited");
    const titlePath = [...composition, ...(first ? ["section", 0] : []), "title"];
    // The attesters that lapse are put back, so that nothing else may differ.
    const changed = applyEdit(document, edit);
    const { attester } = compositionOf(document).resource;
    expect(attestersOf(changed).length + (changed.lapsedAttesters?.length ?? 0)).toBe(attestersOf(document).length);
    expect(attestersOf(changed).filter(({ time }) => time)).toEqual([]);
    const written = parseJson(writeJson(setEntryValue(document.compositionKey, ["attester"], attester)(changed)));
    const original = format === "json" && !upgrade ? parseJson(new TextDecoder().decode(bytes)) : resource;
    expect(valueAt(written, titlePath)).toBe("Edited");
    expect(withoutIdentity(written)).toEqual(withoutIdentity(withValueAt(original, titlePath, "Edited")));

    const rows = (of) =>
      allSections(of.sections).map(({ section }) => rowsOf(of, section).map(({ summary }) => summary));
    expect(rows(applyEdit(document, repairAddresses))).toEqual(rows(document));
  });
});
