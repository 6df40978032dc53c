import fc from "fast-check";
import { expect, test } from "vitest";
import { ReadError } from "./formats/read-error";
import { convertDocument, readDocument, renderDocument, validate, verifyDocument, writeDocument } from "./index";
import { exampleDocument } from "./templates/example";
import { fuzzRun } from "./testing/fuzz";
import { safeHtml } from "./xhtml/safe-html";
import { parseXhtml } from "./xhtml/xhtml-parser";
import { isElement } from "./xhtml/xhtml-tree";

const elementsIn = (nodes) => nodes.filter(isElement).flatMap((node) => [node, ...elementsIn(node.children)]);

test("fuzz: any markup becomes HTML that runs and fetches nothing", () => {
  const pieces =
    `<p> </p> <table> <tr> <td> </td> <ul> <li> <a <img <svg <script> </script> <style> <iframe <math> <x:y>
    > /> < " ' = href=" src=" style=" onerror=" javascript: //x.example/ url( position:fixed; &#x6a; &amp; &nbsp; &
    <!-- --> <![CDATA[ ]]> <?x <!DOCTYPE word`.split(/\s+/);
  const piece = fc.oneof({ weight: 9, arbitrary: fc.constantFrom(" ", ...pieces) }, fc.string({ unit: "binary" }));
  const property = fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (parts) => {
    for (const { name, attributes } of elementsIn(parseXhtml(safeHtml(parts.join(" "))))) {
      expect(name).not.toMatch(/^(script|style|iframe|svg|math|img)$/);
      for (const [attribute, value] of Object.entries(attributes)) {
        expect(attribute).not.toMatch(/^(on|src)/);
        if (attribute === "href") expect(value).toMatch(/^(https?:|mailto:|tel:|#)/);
        if (attribute === "style") expect(value).not.toMatch(/url\(|position/);
      }
    }
  });
  fc.assert(property, fuzzRun(1, 2000));
});

const pathsIn = (value, path = []) =>
  typeof value === "object"
    ? [path, ...Object.entries(value).flatMap(([key, member]) => pathsIn(member, [...path, key]))]
    : [path];

test("fuzz: a document with any values in it is refused clearly, or goes through the whole API", async () => {
  const sound = await writeDocument(await exampleDocument());
  const paths = pathsIn(JSON.parse(sound)).slice(1);
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, null, [], {}, [null], [[]], "", "constructor", "__proto__", { reference: "#" }),
  );
  const changes = fc.array(fc.tuple(fc.constantFrom(...paths), odd), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(changes, fc.constantFrom("STU3", "R5"), async (damage, other) => {
    const bundle = JSON.parse(sound);
    for (const [path, value] of damage.toSorted(([one], [two]) => two.length - one.length)) {
      path.slice(0, -1).reduce((owner, key) => owner[key], bundle)[path.at(-1)] = value;
    }
    const text = JSON.stringify(bundle);
    const document = await readDocument(text, { version: "R4" }).catch((error) => {
      expect(error).toBeInstanceOf(ReadError);
    });
    if (!document) return;
    expect(await writeDocument(document)).toBe(text);
    expect(renderDocument(document)).toContain("</html>");
    expect(await writeDocument(document, { format: "xml" })).toContain("</Bundle>");
    expect(await validate(document)).toBeInstanceOf(Array);
    expect((await verifyDocument(document)).status).toBe("unsigned");
    expect((await convertDocument(document, other)).document.version).toBe(other);
  });
  await fc.assert(property, fuzzRun(1, 100));
});
