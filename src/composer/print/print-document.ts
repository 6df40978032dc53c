/**
 * Prints the document and nothing else. A strict Content-Security-Policy allows no frame and no style element, so a
 * copy goes into the page, in a shadow root that no other style reaches, and a constructed sheet hides the rest.
 */
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { pageOf } from "../../core/letter/render";
import { safeFragment } from "../prose/safe-fragment";

const STAGE = "fhir-composer-print";

const ONLY_THE_STAGE = `
${STAGE} { display: none !important; }
@media print {
  :root, :root > body { all: initial !important; display: block !important; }
  :root > body > :not(${STAGE}) { display: none !important; }
  :root > body > ${STAGE} { all: initial !important; display: block !important; }
}
`;

function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** Whatever the browser prints next is this document. Returns the images that it shows. */
export function stageForPrint(clinicalDocument: ClinicalDocument): HTMLImageElement[] {
  const { title, language, style, marginStyle, body } = pageOf(clinicalDocument);
  // A print that never ended must not leave another patient's document on the stage.
  document.querySelector(STAGE)?.dispatchEvent(new Event("dismiss"));

  const content = document.createElement("body");
  content.lang = language;
  content.append(safeFragment(body));
  // The screen's theme would otherwise be inherited, and a dark one prints pale.
  for (const variable of new Set(style.match(/--[a-z-]+/g))) content.style.setProperty(variable, "initial");
  const stage = document.createElement(STAGE);
  const root = stage.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheetOf(style)];
  root.append(content);

  const sheet = sheetOf(ONLY_THE_STAGE + marginStyle);
  const pageTitle = document.title;
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  document.body.append(stage);
  // It names the PDF file.
  document.title = title;

  const dismiss = (): void => {
    window.removeEventListener("afterprint", dismiss);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    document.title = pageTitle;
    stage.remove();
  };
  window.addEventListener("afterprint", dismiss);
  stage.addEventListener("dismiss", dismiss);
  return [...content.querySelectorAll("img")];
}

export async function printDocument(clinicalDocument: ClinicalDocument): Promise<void> {
  await Promise.allSettled(stageForPrint(clinicalDocument).map((image) => image.decode()));
  window.print();
}
