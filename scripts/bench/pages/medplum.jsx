// Built only by the benchmark, in a folder where it has installed Medplum. The client is a mock, with no network.
import "@mantine/core/styles.css";
import { MantineProvider } from "@mantine/core";
import { indexStructureDefinitionBundle } from "@medplum/core";
import { MockClient } from "@medplum/mock";
import { MedplumProvider, ResourceForm } from "@medplum/react";
import { createRoot } from "react-dom/client";

const medplum = new MockClient();
for (const name of ["profiles-types", "profiles-resources"]) {
  indexStructureDefinitionBundle(await (await fetch(`./${name}.json`)).json());
}

const chooser = document.querySelector("input");
chooser.addEventListener("change", async () => {
  // Its form for a Bundle shows none of the resources inside, so it gets the Composition alone.
  const composition = JSON.parse(await chooser.files[0].text()).entry[0].resource;
  createRoot(document.getElementById("form")).render(
    <MedplumProvider medplum={medplum}>
      <MantineProvider>
        <ResourceForm defaultValue={composition} onSubmit={() => undefined} />
      </MantineProvider>
    </MedplumProvider>,
  );
});
document.body.dataset.ready = "";
