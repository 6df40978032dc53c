// @vitest-environment jsdom

import { fireEvent, render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { foreignDocument } from "../../core/testing/documents";
import { AlsoSent } from "./AlsoSent";

test("the review counts what is off the page above the letter, and leads to the list", async () => {
  const stray = { resourceType: "Observation", code: { text: "Lithium" }, valueString: "High" };
  const received = await foreignDocument([{ title: "Plan" }], stray);
  render(<AlsoSent document={received}>The letter</AlsoSent>);
  expect(document.body.textContent).toMatch(/^The file also holds 1 record in no section\..*The letter.*Lithium.*High/);
  fireEvent.click(screen.getByRole("button", { name: "See the list" }));
  expect(document.activeElement).toBe(screen.getByRole("region", { name: "Also in the file" }));
});
