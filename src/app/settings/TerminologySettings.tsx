import { Trash2 } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { wordsFor } from "../../core/words/lists-and-plurals";
import { addressProblem } from "../../services/terminology/server";
import { Terminology } from "../../services/terminology/terminology";
import { type CodeList, DOMAIN_LABELS, type TerminologySetup } from "../../services/terminology/terms";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { Notice } from "../../ui/Notice";
import { TextBox } from "../../ui/TextBox";
import { CodeListImport } from "./CodeListImport";

interface TerminologySettingsProps {
  readonly value: TerminologySetup;
  readonly onChange: (value: TerminologySetup) => void;
}

function ServerAddress({ value, onChange }: TerminologySettingsProps): ReactNode {
  const id = useId();
  // Each change stores every list again, so the address is handed over only when typing ends.
  const [typed, setTyped] = useState<string>();
  const [trial, setTrial] = useState<{ readonly address: string; readonly outcome: string }>();
  const address = (typed ?? value.serverUrl ?? "").trim();
  const problem = address === "" ? undefined : addressProblem(address);
  const shownProblem = address === value.serverUrl ? problem : undefined;

  function keep(): void {
    if (address !== (value.serverUrl ?? "")) onChange({ ...value, serverUrl: address });
  }

  async function tryServer(): Promise<void> {
    setTrial({ address, outcome: "Asking the server…" });
    const { notice } = await new Terminology({ serverUrl: address }).search("asthma", { domain: "problem" });
    setTrial({ address, outcome: notice ?? "The server answers." });
  }

  return (
    <div className="flex flex-col gap-1">
      <label htmlFor={id} className="font-medium">
        Terminology server
      </label>
      <div className="flex items-center gap-2" onKeyDownCapture={({ key }) => /^(Enter|Escape)$/.test(key) && keep()}>
        <TextBox
          id={id}
          aria-describedby={`${id}-help`}
          aria-invalid={shownProblem !== undefined}
          placeholder="https://terminology.example.org/fhir"
          text={typed ?? address}
          onType={setTyped}
          onBlur={keep}
        />
        <Button isDisabled={address === "" || problem !== undefined} onPress={tryServer}>
          Test
        </Button>
      </div>
      <p id={`${id}-help`} className={`text-sm ${shownProblem ? "text-danger" : "text-muted"}`}>
        {shownProblem ?? "Optional. Whatever is typed into a coded field is sent to this server."}
      </p>
      {trial?.address === address && <Notice role="status">{trial.outcome}</Notice>}
    </div>
  );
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
      <ServerAddress value={value} onChange={onChange} />
    </div>
  );
}
