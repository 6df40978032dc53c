import { expect, test } from "vitest";
import { ownCodeIn } from "../../core/templates/own-templates";
import { TEMPLATES } from "../../core/templates/templates";
import { compiledLists } from "../../core/vocabulary/generated";

/** The problem list of the International Patient Summary, and anesthesia, which HL7 lists among documents. */
const UNLISTED = ["11450-4", "59774-0"];

const codesIn = async (list: "documents" | "sections") => (await compiledLists[list]()).default.map(({ code }) => code);

test("the templates' codes are in HL7's lists of document and section codes", async () => {
  const documents = await codesIn("documents");
  const sections = [...(await codesIn("sections")), ...UNLISTED];
  for (const template of TEMPLATES) {
    expect(documents).toContain(ownCodeIn(template.type)?.code);
    for (const { code } of template.sections) if (code) expect(sections).toContain(ownCodeIn(code)?.code);
  }
});
