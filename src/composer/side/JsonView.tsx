import { memo, type NamedExoticComponent, type ReactNode, useDeferredValue } from "react";
import { assemble } from "../../core/document/assemble";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { stringifyJson } from "../../core/formats/json-text";
import { isArray, type JsonValue } from "../../core/json/json-value";
import { useDocument } from "../state/use-store";

interface ChunkProps {
  readonly value: JsonValue;
  readonly indent: string;
  readonly lead?: string;
  readonly isLast: boolean;
}

/** An entry that did not change is not written out again. */
const Chunk: NamedExoticComponent<ChunkProps> = memo(function Chunk({ value, indent, lead = "", isLast }) {
  return (
    <div className="skipped-off-screen">{`${indent}${lead}${stringifyJson(value, indent)}${isLast ? "" : ","}`}</div>
  );
});

const Listing: NamedExoticComponent<{ readonly document: ClinicalDocument }> = memo(function Listing({ document }) {
  const members = Object.entries(assemble(document));
  return members.map(([key, value = null], position) => {
    const lead = `${JSON.stringify(key)}: `;
    const isLast = position === members.length - 1;
    if (!isArray(value)) return <Chunk key={key} value={value} indent="  " lead={lead} isLast={isLast} />;
    return (
      <div key={key}>
        {`  ${lead}[`}
        {value.map((item, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the chunks are text with no state
          <Chunk key={index} value={item} indent="    " isLast={index === value.length - 1} />
        ))}
        {isLast ? "  ]" : "  ],"}
      </div>
    );
  });
});

export function JsonView(): ReactNode {
  const document = useDeferredValue(useDocument((current) => current));
  return (
    <div className="min-h-full whitespace-pre-wrap bg-surface p-4 font-mono text-xs leading-normal shadow-md wrap-anywhere">
      {"{"}
      <Listing document={document} />
      {"}"}
    </div>
  );
}
