import { gzipSync } from "fflate";
import { createTar } from "nanotar";

/** A FHIR package (.tgz) for R4. */
export function pack(manifest: object, resources: readonly object[]): Uint8Array {
  const files = [
    { name: "package/package.json", data: JSON.stringify({ fhirVersions: ["4.0.1"], ...manifest }) },
    ...resources.map((resource, index) => ({ name: `package/${index}.json`, data: JSON.stringify(resource) })),
  ];
  return gzipSync(createTar(files));
}
