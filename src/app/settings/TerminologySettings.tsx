import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { wordsFor } from "../../core/words/lists-and-plurals";
import { type CodeList, DOMAIN_LABELS, type TerminologySetup } from "../../services/terminology/terms";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { CodeListImport } from "./CodeListImport";
import { TerminologyServerForm } from "./TerminologyServerForm";

interface TerminologySettingsProps {
  readonly value: TerminologySetup;
  readonly onChange: (value: TerminologySetup) => void;
}

export function TerminologySettings({ value, onChange }: TerminologySettingsProps): ReactNode {
  const { lists = [] } = value;
  const [chosen, setChosen] = useState<{ readonly file: File; readonly serial: number }>();
  const others = ({ name, domain }: CodeList): CodeList[] =>
    lists.filter((list) => list.name !== name || list.domain !== domain);

  function add(list: CodeList): void {
    onChange({ ...value, lists: [...others(list), list] });
    setChosen(undefined);
  }

  return (
    <div className="flex flex-col gap-3">
      <p className="text-muted">
        The built-in lists work offline. Add your site's own as a ValueSet, a CodeSystem, a CSV file or dm+d XML, and
        its terms are favoured.
      </p>
      {lists.length > 0 && (
        <ul aria-label="Code lists" className="divide-y divide-line rounded-lg border border-line">
          {lists.map((list) => (
            <li key={`${list.domain} ${list.name}`} className="flex items-center gap-2 py-1 pr-1 pl-3">
              <span className="min-w-0 flex-1 break-words">
                {list.name}{" "}
                <span className="text-muted text-sm">
                  {DOMAIN_LABELS[list.domain]} · {list.terms.length.toLocaleString("en")}{" "}
                  {wordsFor(list.terms.length, "code", "codes")}
                </span>
              </span>
              <Button
                look="icon"
                aria-label={`Remove ${list.name}`}
                onPress={() => onChange({ ...value, lists: others(list) })}
              >
                <Trash2 aria-hidden className="size-4" />
              </Button>
            </li>
          ))}
        </ul>
      )}
      <FileButton onChosen={([file]) => setChosen({ file, serial: (chosen?.serial ?? 0) + 1 })} className="self-start">
        Load a code list
      </FileButton>
      {chosen && (
        <CodeListImport key={chosen.serial} file={chosen.file} onAdd={add} onCancel={() => setChosen(undefined)} />
      )}
      <TerminologyServerForm
        stored={value.serverUrl ?? ""}
        onChange={(serverUrl) => onChange({ ...value, serverUrl })}
      />
    </div>
  );
}
