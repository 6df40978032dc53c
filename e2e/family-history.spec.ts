import { expect, test } from "@playwright/test";
import { addEntry, downloadBundle, goTo, newDocument, preview, section } from "./support/composer";

for (const version of ["STU3", "R4", "R5"]) {
  test(`a relative's illness is recorded in its form, and reads as theirs, in ${version}`, async ({ page }) => {
    await newDocument(page, version, "History and physical");
    await goTo(page, "Family history");
    const row = await addEntry(page, "Family history", "Family history");
    await row.getByRole("combobox", { name: "Relationship" }).fill("Aunt");
    await page.keyboard.press("Tab");
    await row.getByRole("combobox", { name: "Illness" }).fill("Stroke");
    await page.keyboard.press("Tab");
    await row.getByLabel("Onset", { exact: true }).fill("56 years");
    await page.keyboard.press("Tab");
    await row.getByRole("button", { name: "Done" }).click();

    await expect(section(page, "Family history").getByRole("listitem")).toHaveText(
      /^Aunt.*Stroke \(onset at age 56 years\)/,
    );
    await expect(preview(page).getByRole("row", { name: /Aunt/ })).toContainText("Stroke (onset at age 56 years)");
    const { resources } = await downloadBundle(page);
    expect(resources("FamilyMemberHistory")).toMatchObject([
      { status: "partial", condition: [{ code: { text: "Stroke" }, onsetAge: { value: 56, code: "a" } }] },
    ]);
  });
}
