import { expect, test } from "vitest";
import type { ClinicalDocument } from "../document/clinical-document";
import { readDocument, writeJson } from "../document/read-write";
import { authoringNotes } from "../review/authoring-notes";
import { setOwnProse } from "../review/carry-marks";
import { startFrom } from "../revisions/carry-over";
import { edited, foreignDocument, freshDocument, narrative, sectionTitled } from "../testing/documents";
import { blanksIn } from "./blanks";

const blanks = (document: ClinicalDocument) =>
  authoringNotes(document)
    .filter(({ rule }) => rule === "blank")
    .map(({ severity, message }) => `${severity}: ${message.split(" (")[0]}`);
const write = (document: ClinicalDocument, prose: string) =>
  edited(document, setOwnProse(sectionTitled(document, "Plan").key, prose));

test("a blank is exactly three stars", () => {
  expect(blanksIn("*** a** ****** x***y")).toEqual([0, 16]);
});

test("a blank written here is an error until it is filled, also in the reopened file", async () => {
  const document = await write(await freshDocument(), "<p>See *** in *<b>**</b> days</p>");
  expect(blanks(document)).toEqual(["error: 2 blanks"]);
  expect(blanks(await readDocument(writeJson(document)))).toEqual(["error: 2 blanks"]);
  expect(blanks(await write(document, "<p>See GP in 3 days</p>"))).toEqual([]);
});

test("another system's stars are no blanks, but one added beside them is", async () => {
  const alert = "<p>*** FALLS RISK ***</p>";
  const document = await foreignDocument([{ title: "Plan", text: narrative(alert) }]);
  expect(blanks(document)).toEqual([]);
  expect(blanks(startFrom(document))).toEqual([]);
  const added = await write(document, `${alert}<p>Walks with a frame</p>`);
  expect(blanks(added)).toEqual([]);
  expect(blanks(await write(added, `${alert}<p>Walks with ***</p>`))).toEqual(["error: A blank"]);
});
