import { expect, test } from "vitest";
import { edited, foreignDocument, sectionTitled } from "../testing/documents";
import { applyEdit } from "./apply-edit";
import {
  addSection,
  DEEPEST_SECTION,
  deleteSection,
  moveSection,
  newSection,
  slotInside,
  slotTowards,
} from "./section-edits";
import { allSections, titleOf } from "./section-tree";

const tree = (sections) =>
  sections.map((s) => titleOf(s) + (s.children.length ? `(${tree(s.children)})` : "")).join(" ");
const start = () =>
  foreignDocument([{ title: "A", section: [{ title: "B" }, { title: "C" }] }, { title: "D" }, { title: "E" }]);

test.each([
  ["D", "up", "D A(B C) E"],
  ["A", "down", "D A(B C) E"],
  ["B", "down", "A(C B) D E"],
  ["D", "in", "A(B C D) E"],
  ["B", "out", "A(C) B D E"],
])("moves %s %s", async (title, direction, expected) => {
  const document = await start();
  const { key } = sectionTitled(document, title);
  const moved = await edited(document, moveSection(key, slotTowards(document.sections, key, direction)));
  expect(tree(moved.sections)).toBe(expected);
});

test.each([
  ["A", "up"],
  ["E", "down"],
  ["B", "in"],
  ["D", "out"],
])("%s cannot move %s", async (title, direction) => {
  const document = await start();
  expect(slotTowards(document.sections, sectionTitled(document, title).key, direction)).toBeUndefined();
});

test("a section cannot move into itself or its subsections", async () => {
  const document = await start();
  for (const target of ["A", "B"]) {
    const move = moveSection(sectionTitled(document, "A").key, slotInside(sectionTitled(document, target)));
    expect(applyEdit(document, move)).toBe(document);
  }
});

test("deleting a section takes its subsections", async () => {
  const document = await start();
  expect(tree((await edited(document, deleteSection(sectionTitled(document, "A").key))).sections)).toBe("D E");
});

test("nesting stops at the deepest level", async () => {
  let document = await foreignDocument([{ title: "Top" }]);
  for (let level = 0; level < DEEPEST_SECTION + 3; level++) {
    document = applyEdit(document, addSection(newSection(), slotInside(allSections(document.sections).at(-1).section)));
  }
  expect(allSections(document.sections)).toHaveLength(DEEPEST_SECTION);
});
