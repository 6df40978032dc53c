import { type ComposerHandle, FhirComposer } from "fhir-composer";
import { type ReactNode, StrictMode, useRef, useState } from "react";
import { createRoot } from "react-dom/client";

const PATIENTS = [
  { resourceType: "Patient", id: "1", name: [{ family: "Fictitious", given: ["Pat"] }] },
  { resourceType: "Patient", id: "2", name: [{ family: "Madeup", given: ["Jo"] }] },
];
const AUTHOR = { resourceType: "Practitioner", id: "2", name: [{ text: "Dr Sam Sample" }] };

function Portal(): ReactNode {
  const composer = useRef<ComposerHandle>(null);
  const [chart, setChart] = useState(0);
  const [json, setJson] = useState<string>();
  const [status, setStatus] = useState("");

  async function save(): Promise<void> {
    const entries = (await composer.current?.getBundle())?.entry;
    setStatus(`Got a Bundle of ${Array.isArray(entries) ? entries.length : 0} records`);
  }

  return (
    <>
      <header>
        Example portal
        <button type="button" onClick={() => setChart(1 - chart)}>
          Switch patient
        </button>
        <button type="button" onClick={save}>
          Save
        </button>
        <output>{status}</output>
      </header>
      <FhirComposer
        ref={composer}
        className="composer"
        patient={PATIENTS[chart]}
        author={AUTHOR}
        document={json}
        onChange={(document) => {
          setJson(document.json);
          setStatus("Changed");
        }}
        onSigned={() => setStatus("Signed")}
        onError={(error) => setStatus(error.message)}
      />
    </>
  );
}

const container = document.getElementById("portal");
if (container) {
  createRoot(container).render(
    <StrictMode>
      <Portal />
    </StrictMode>,
  );
}
