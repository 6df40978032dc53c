import { connectComposer } from "../../node_modules/fhir-composer/dist/lib/iframe.js";

const status = document.querySelector("output");

// `npx fhir-composer --port 4193` serves this page. In production it is wherever dist/app is deployed.
const composer = connectComposer(document.querySelector("iframe"), "http://localhost:4193/embed.html", {
  patient: { resourceType: "Patient", id: "1", name: [{ family: "Fictitious", given: ["Pat"] }] },
  author: { resourceType: "Practitioner", id: "2", name: [{ text: "Dr Sam Sample" }] },
  onChange: () => status.replaceChildren("Changed"),
  onSigned: () => status.replaceChildren("Signed"),
  onError: (error) => status.replaceChildren(error.message),
});

document.querySelector("#save").addEventListener("click", async () => {
  const bundle = await composer.getBundle();
  status.replaceChildren(`Got a Bundle of ${bundle.entry.length} records`);
});
