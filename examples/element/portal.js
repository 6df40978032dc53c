const composer = document.querySelector("fhir-composer");
const status = document.querySelector("output");

composer.patient = { resourceType: "Patient", id: "1", name: [{ family: "Fictitious", given: ["Pat"] }] };
composer.author = { resourceType: "Practitioner", id: "2", name: [{ text: "Dr Sam Sample" }] };
composer.addEventListener("change", () => status.replaceChildren("Changed"));
composer.addEventListener("signed", () => status.replaceChildren("Signed"));
composer.addEventListener("error", ({ detail }) => status.replaceChildren(detail.message));

document.querySelector("#save").addEventListener("click", async () => {
  const bundle = await composer.getBundle();
  status.replaceChildren(`Got a Bundle of ${bundle.entry.length} records`);
});
