/** A valid draft with everything that verifiers are known to spell differently. */
import { applyEdit } from "../../document/apply-edit";
import type { ClinicalDocument } from "../../document/clinical-document";
import { addEntry, inTurn, setEntryValue } from "../../document/entry-edits";
import { referenceTo } from "../../document/links";
import { newEntry } from "../../document/new-entry";
import { addRow, addSection, newSection, setSectionValue } from "../../document/section-edits";
import { numberFromText } from "../../json/json-value";
import type { FhirVersion } from "../../model/definitions";
import { loadModel } from "../../model/model";
import { newDocument } from "../../templates/new-document";
import { DISCHARGE_SUMMARY } from "../../templates/templates";

export const AWKWARD_XHTML =
  `<div xmlns="http://www.w3.org/1999/xhtml" lang="en" xml:lang="en" class="left" dir="ltr" id="top" title="t" style="color: navy">` +
  `<p title='a "b" &lt; c\td' class="">She said &quot;better&quot;, 'much' &#160;better: K &lt;3.5 &amp; falling, 5\u00a0µg™ 10\u202f000 \u00a0\u00a0 é 中\u2028.\r\n</p><!-- aside -->` +
  `<p><b></b><a name="end"></a><a href="https://example.org/?a=1&amp;b=2" title="x" class="bold">link</a><br></br><![CDATA[a<b]]></p>` +
  `<table border="1" cellpadding="1" cellspacing="0" width="90%"><tbody><tr><td colspan="2" rowspan="1" align="left" valign="top"></td></tr></tbody></table>` +
  `<p><img alt="" src="data:image/png;base64,iVBORw0KGgo=" width="1" height="1"/></p></div>`;

export async function awkwardDocument(version: FhirVersion): Promise<ClinicalDocument> {
  const draft = newDocument(await loadModel(version), DISCHARGE_SUMMARY);
  const author = newEntry(draft, "Practitioner", { name: [{ text: "Dr Zoë Fictitious" }] });
  const results = newSection({ title: 'Results "/\\\té😀' });
  const observations = ["1.50", "0.010", "100", "0.0000001", "123456789.123456789"].map((spelling) =>
    newEntry(draft, "Observation", { code: { text: "Level" }, valueQuantity: { value: numberFromText(spelling) } }),
  );
  const letter = newSection({ title: "Letter" });
  return [
    inTurn(
      addEntry(author),
      setEntryValue(draft.compositionKey, ["author"], [referenceTo(author)]),
      addSection(results),
      addSection(letter),
      ...observations.flatMap((entry) => [addEntry(entry), addRow(results.key, referenceTo(entry))]),
    ),
    setSectionValue(letter.key, ["text"], { status: "additional", div: AWKWARD_XHTML }),
  ].reduce(applyEdit, draft);
}
