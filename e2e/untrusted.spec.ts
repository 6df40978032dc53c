/** A stranger's document, through everything that shows it. Its links all lead to a server that this test starts. */
import { createServer } from "node:http";
import { expect, type Locator, test } from "@playwright/test";
import { downloadAs, goTo, openDocument, preview, prose, section } from "./support/composer";
import { letter, narrative, PATIENT, urn } from "./support/documents";

function strangersMarkup(elsewhere: string): string {
  return `<p>Plain words.</p>
    <script>window.ran = true</script><img src="${elsewhere}/a.png" alt="Remote scan" onerror="window.ran = true"/>
    <link rel="stylesheet" href="${elsewhere}/a.css"/><style>body { background: url(${elsewhere}/b.png) }</style>
    <iframe src="${elsewhere}/frame"></iframe><svg onload="window.ran = true"><image href="${elsewhere}/c.png"/></svg>
    <table background="${elsewhere}/d.png"><tr><td style="background-image: url(${elsewhere}/e.png)">Cell</td></tr></table>
    <a href="javascript:window.ran = true">Active link</a><form action="${elsewhere}/form"><button>Download JSON</button></form>
    <p class="fixed inset-0 z-50 hidden" style="position: fixed; inset: 0; z-index: 9999; background: white">Cover</p>
    <p style="display: none">Hidden one</p><p hidden="" style="font-size: 0; opacity: 0; color: white">Hidden two</p>`;
}

async function expectPlainlyShown(container: Locator) {
  for (const words of ["Cover", "Hidden one", "Hidden two"]) {
    const paragraph = container.getByText(words, { exact: true });
    await expect(paragraph).toBeVisible();
    await expect(paragraph).toHaveCSS("position", "static");
    await expect(paragraph).toHaveCSS("opacity", "1");
    await expect(paragraph).not.toHaveCSS("color", "rgb(255, 255, 255)");
    expect((await paragraph.boundingBox()).height).toBeGreaterThan(12);
  }
  await expect(container.locator("script, iframe, form, [href^=javascript]")).toHaveCount(0);
}

// With the policy bypassed, it is the app's own care that is tested.
for (const bypassCSP of [false, true]) {
  test.describe(bypassCSP ? "without the security policy" : "with the security policy", () => {
    test.use({ bypassCSP });

    test("opening, editing, signing and printing run nothing and ask no other origin for anything", async ({
      page,
      context,
      baseURL,
    }) => {
      const heard: string[] = [];
      const server = createServer((request, response) => response.end(String(heard.push(request.url))));
      await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
      const elsewhere = `http://127.0.0.1:${server.address().port}`;
      const origins = new Set<string>();
      context.on(
        "request",
        (request) => request.url().startsWith("http") && origins.add(new URL(request.url()).origin),
      );
      await page.addInitScript(() => {
        window.print = () => document.documentElement.setAttribute("data-printed", "");
      });

      const markup = `<img src="${elsewhere}/name.png" onerror="window.ran = true">`;
      const loop = {
        resourceType: "Observation",
        status: "final",
        code: { text: markup },
        subject: PATIENT,
        hasMember: [{ reference: urn(3) }],
      };
      const sections = [
        { title: "History", text: narrative(strangersMarkup(elsewhere)) },
        { title: markup, text: narrative("Results"), entry: [{ reference: urn(3) }] },
      ];
      await openDocument(
        page,
        JSON.stringify(letter(sections, loop)).replace("Fictitious", markup.replaceAll('"', "'")),
      );
      await expectPlainlyShown(preview(page));
      await expectPlainlyShown(section(page, "History"));
      await expect(preview(page).getByRole("heading", { name: markup })).toBeVisible();

      const download = await context.newPage();
      await download.setContent(await downloadAs(page, "Download as a web page"));
      await expectPlainlyShown(download.locator("body"));
      expect(await download.evaluate(() => window.ran)).toBeUndefined();
      await download.close();

      await goTo(page, "History");
      await page.keyboard.type("\nEdited.");
      await expectPlainlyShown(prose(page, "History"));
      await page.getByRole("button", { name: "Review and sign" }).click();
      await expect(page.getByRole("dialog").getByText(/found no problems|I have read the warnings/)).toBeVisible();
      for (const box of await page.getByRole("dialog").getByRole("checkbox").all()) await box.check();
      await page.getByRole("button", { name: /and lock$/ }).click();
      await expect(page.getByRole("region", { name: "Signature", exact: true })).toBeVisible();
      await page.getByRole("button", { name: "Print or save as PDF" }).click();
      await expect(page.locator("html")).toHaveAttribute("data-printed");
      expect((await page.pdf()).length).toBeGreaterThan(1000);

      expect(await page.evaluate(() => window.ran)).toBeUndefined();
      expect([...origins]).toEqual([new URL(baseURL).origin]);
      expect(heard).toEqual([]);
      server.close();
    });
  });
}

test("the built app forbids inline script", async ({ page }) => {
  await page.goto("./");
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    return window.ran;
  });
  expect(ran).toBeUndefined();
});
