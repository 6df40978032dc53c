import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { assemble } from "../../core/document/assemble";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { nameOf } from "../../core/document/linked-entry";
import { fullUrlOf } from "../../core/document/links";
import { valueAt } from "../../core/json/json-path";
import { asString } from "../../core/json/json-value";
import { typeLabel } from "../../core/words/labels";
import { ChecksClient } from "../../services/checks/checks-client";
import { Notice } from "../../ui/Notice";

interface AddedErrorsProps {
  readonly original: ClinicalDocument;
  readonly converted: ClinicalDocument;
}

const MOST_SHOWN = 4;

/** Wording and paths differ between versions, so errors are told apart by their rule and their kind of record. */
async function errorsOf(client: ChecksClient, document: ClinicalDocument): Promise<{ kind: string; text: string }[]> {
  const root = assemble(document);
  const findings = await client.check(root, document.version);
  return findings
    .filter(({ severity }) => severity === "error")
    .map(({ rule, message, location }) => {
      const type = asString(valueAt(root, [...location.slice(0, 3), "resourceType"])) ?? "Composition";
      const address = valueAt(root, [...location.slice(0, 2), "fullUrl"]);
      const entry = address && document.entries.find((one) => fullUrlOf(one) === address);
      return { kind: `${type} ${rule}`, text: `${entry ? nameOf(document, entry) : typeLabel(type)}: ${message}` };
    });
}

async function addedErrors({ original, converted }: AddedErrorsProps, signal: AbortSignal): Promise<string[]> {
  const client = new ChecksClient();
  signal.addEventListener("abort", () => client.dispose());
  try {
    const [before, after] = await Promise.all([errorsOf(client, original), errorsOf(client, converted)]);
    const count = (errors: typeof before, kind: string): number => errors.filter((error) => error.kind === kind).length;
    const grown = [...new Set(after.map(({ kind }) => kind))].filter(
      (kind) => count(after, kind) > count(before, kind),
    );
    return [...new Set(after.filter(({ kind }) => grown.includes(kind)).map(({ text }) => text))];
  } finally {
    client.dispose();
  }
}

/** The other version may demand what the author never said. Only the author can supply it. */
export function AddedErrors(props: AddedErrorsProps): ReactNode {
  const { data, error } = useQuery({
    queryKey: ["conversion-errors", useId()],
    queryFn: ({ signal }) => addedErrors(props, signal),
    gcTime: 0,
    staleTime: Number.POSITIVE_INFINITY,
    retry: false,
    networkMode: "always",
  });
  if (!data?.length) {
    const words = error?.message ?? (data ? "The checks find no new error in the copy." : "Checking the copy…");
    return <Notice role="status">{words}</Notice>;
  }
  return (
    <Notice tone="caution" role="alert">
      <strong>A strict receiver may refuse the copy.</strong> Download it, open it here and mend this in it.
      {data.slice(0, MOST_SHOWN).map((text) => (
        <span key={text} className="block">
          {text}
        </span>
      ))}
      {data.length > MOST_SHOWN && `And ${data.length - MOST_SHOWN} more. Open the copy to see all.`}
    </Notice>
  );
}
