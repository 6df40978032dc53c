/** Reads a chosen file, asks about what it leaves open, and shows what was read before it is added. */
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId, useState } from "react";
import { EncodingError } from "../../core/formats/read-error";
import { ColumnsError, type ListChoices, SystemError } from "../../services/terminology/list-file";
import type { CodeList, Domain } from "../../services/terminology/terms";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { ColumnsQuestion, DomainQuestion, SystemQuestion } from "./CodeListQuestions";

interface CodeListImportProps {
  readonly file: File;
  readonly onAdd: (list: CodeList) => void;
  readonly onCancel: () => void;
}

export function CodeListImport({ file, onAdd, onCancel }: CodeListImportProps): ReactNode {
  const id = useId();
  const [choices, setChoices] = useState<ListChoices>({});
  const { data: list, error } = useQuery({
    queryKey: ["code list", id, choices],
    queryFn: async () => {
      const { readCodeList } = await import("../../services/terminology/read-list");
      return readCodeList(new Uint8Array(await file.arrayBuffer()), choices);
    },
    retry: false,
    networkMode: "always",
    structuralSharing: false,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    gcTime: 0,
  });
  const answer = (more: ListChoices): void => setChoices({ ...choices, ...more });
  const isQuestion = [EncodingError, ColumnsError, SystemError].some((kind) => error instanceof kind);
  const cancel = (
    <Button className="self-start" onPress={onCancel}>
      Cancel
    </Button>
  );

  function add(domain: Domain): void {
    if (!list) return;
    const { title = file.name, valueSet, terms } = list;
    onAdd({ name: title, domain, ...(valueSet && { valueSet }), terms });
  }

  return (
    <fieldset className="flex min-w-0 flex-col gap-2 rounded-lg border border-line px-3 pt-1 pb-3">
      <legend className="break-all px-1 font-medium">{file.name}</legend>
      <p role="status" className="text-muted empty:hidden">
        {list ? `Codes read: ${list.terms.length.toLocaleString("en")}. The first:` : !error && "Reading the file…"}
      </p>
      {error && (
        <Notice role="alert" tone={isQuestion ? "caution" : "danger"}>
          {error.message}
        </Notice>
      )}
      {error instanceof EncodingError &&
        error.candidates.map(({ encoding, label, sample }) => (
          <Button key={encoding} look="link" className="self-start text-left" onPress={() => answer({ encoding })}>
            {sample} ({label})
          </Button>
        ))}
      {error instanceof ColumnsError && (
        <ColumnsQuestion firstRow={error.firstRow} onAnswer={(columns) => answer({ columns })} />
      )}
      {error instanceof SystemError && <SystemQuestion onAnswer={(system) => answer({ system })} />}
      {list && (
        <>
          <ul className="text-sm">
            {list.terms.slice(0, 3).map(({ system, code, display }) => (
              <li key={`${system}|${code}`} className="break-words">
                <span className="text-muted">{code}</span> {display}
              </li>
            ))}
          </ul>
          {list.notices.map((notice) => (
            <Notice key={notice} tone="caution">
              {notice}
            </Notice>
          ))}
          <DomainQuestion likely={list.domain} isValueSet={Boolean(list.valueSet)} onAnswer={add}>
            {cancel}
          </DomainQuestion>
        </>
      )}
      {!list && cancel}
    </fieldset>
  );
}
