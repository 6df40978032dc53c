import { posix } from "node:path";

/** From the top. A file may import from its own line and from those below. */
const LAYERS: readonly (readonly string[])[] = [
  ["app/"],
  ["embed/"],
  ["composer/"],
  ["forms/"],
  ["ui/"],
  ["services/"],
  ["core/index"],
  ["core/signing/", "core/conversion/", "core/validation/", "core/shorthand/"],
  ["core/document/"],
  ["core/kinds/"],
  ["core/vocabulary/"],
  ["core/reading/"],
  ["core/narrative/", "core/profiles/"],
  ["core/formats/"],
  ["core/model/"],
  // The values that every layer is written in.
  ["core/formats/json-value"],
];

const IMPORT = /(?:\bfrom|^import|\bimport\()\s*"([^"]+)"/gm;
const NEEDS_A_PAGE = /^(react|@tanstack\/react|dompurify|prosemirror|lucide-react)/;

const layerOf = (path: string): number =>
  LAYERS.findLastIndex((prefixes) => prefixes.some((prefix) => path.startsWith(`src/${prefix}`)));

function faultOf(file: string, specifier: string): string | undefined {
  if (!specifier.startsWith(".")) {
    const isForbidden = file.startsWith("src/core/") && (NEEDS_A_PAGE.test(specifier) || specifier.startsWith("node:"));
    return isForbidden ? "the core must run in Node, a worker and the page alike" : undefined;
  }
  const target = posix.join(posix.dirname(file), specifier);
  if (file.startsWith("src/ui/") && !target.startsWith("src/ui/")) return "src/ui knows nothing of FHIR";
  return layerOf(target) < layerOf(file) ? "imports may only point down" : undefined;
}

export function importFaults(file: string, source: string): string[] {
  if (layerOf(file) < 0) return [`${file} belongs to no layer.`];
  return [...source.matchAll(IMPORT)].flatMap(([, specifier = ""]) => {
    const fault = faultOf(file, specifier);
    return fault ? [`${file} imports ${specifier}: ${fault}.`] : [];
  });
}
