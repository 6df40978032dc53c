import { type ReactNode, useState } from "react";
import { SYSTEM_NAMES } from "../../services/terminology/code-systems";
import type { Columns } from "../../services/terminology/list-file";
import { Button } from "../../ui/Button";
import { TextBox } from "../../ui/TextBox";
import { Choice } from "./Choice";

interface ColumnsQuestionProps {
  readonly firstRow: readonly string[];
  readonly onAnswer: (columns: Columns) => void;
}

export function ColumnsQuestion({ firstRow, onAnswer }: ColumnsQuestionProps): ReactNode {
  const [code, setCode] = useState("");
  const [name, setName] = useState("");
  const [firstRowHolds, setFirstRowHolds] = useState("");
  const options = firstRow.map((cell, column) => ({ value: String(column), label: `Column ${column + 1}: ${cell}` }));
  const kinds = ["Headings", "A code"].map((label) => ({ value: label, label }));
  return (
    <>
      <Choice label="Codes" value={code} options={options} onChoose={setCode} />
      <Choice label="Names" value={name} options={options} onChoose={setName} />
      <Choice label="This first row holds" value={firstRowHolds} options={kinds} onChoose={setFirstRowHolds} />
      <Button
        className="self-start"
        isDisabled={[code, name, firstRowHolds].includes("") || code === name}
        onPress={() => onAnswer({ code: Number(code), name: Number(name), hasHeadings: firstRowHolds === "Headings" })}
      >
        Continue
      </Button>
    </>
  );
}

const OWN_SYSTEM = "own";

export function SystemQuestion({ onAnswer }: { readonly onAnswer: (system: string) => void }): ReactNode {
  const [chosen, setChosen] = useState("");
  const [address, setAddress] = useState("");
  const system = chosen === OWN_SYSTEM ? address.trim() : chosen;
  const known = [...SYSTEM_NAMES].map(([value, label]) => ({ value, label }));
  return (
    <>
      <Choice
        label="Code system"
        value={chosen}
        options={[...known, { value: OWN_SYSTEM, label: "Another, or our own" }]}
        onChoose={setChosen}
      />
      {chosen === OWN_SYSTEM && (
        <TextBox
          aria-label="Address of the code system"
          placeholder="https://hospital.example.org/codes"
          text={address}
          onType={setAddress}
        />
      )}
      <Button className="self-start" isDisabled={system === ""} onPress={() => onAnswer(system)}>
        Continue
      </Button>
    </>
  );
}
