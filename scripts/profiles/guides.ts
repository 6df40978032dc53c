/** The implementation guides that are built in. */
import { tarballFolder } from "../model/packages";

const GUIDES: Readonly<Record<string, string>> = {
  "hl7.fhir.uv.ips@2.0.0":
    "sha512-4PWToJ9b1FgXsm9DIvHiU6HO9Z5m75jxk0e0MXOmhFlf2m2slk/d6RoiSYIChKJlvmtJ7GbRftt7PphlwmZcbQ==",
};

export function guideFolders(): Promise<string[]> {
  return Promise.all(Object.entries(GUIDES).map(([spec, integrity]) => tarballFolder(spec, integrity)));
}
