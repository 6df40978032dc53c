/** The demo's two pages. All their text is our own, so none of it needs escaping. */
import type { ServerResponse } from "node:http";
import { SAMPLE_PATIENTS } from "./sample-patients";

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #17212b; background: #f0f5f6; max-width: 40rem; margin: 8vh auto; padding: 0 1rem }
ul { list-style: none; padding: 0 }
li { background: #fff; border: 1px solid #dde3e8; border-radius: 12px; padding: 1rem 1.25rem; margin: .75rem 0 }
a { color: #0c6470; font-weight: 600 }
small { display: block; color: #566573 }`;

export function sendPage(response: ServerResponse, title: string, body: string): void {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title><style>${STYLE}</style>`;
  response.writeHead(200, { "Content-Type": "text/html" });
  response.end(`<!doctype html><html lang="en">${head}<main><h1>${title}</h1>${body}</main></html>`);
}

/** Each link is `address` followed by the patient's id. */
export function patientList(action: string, address: string): string {
  const items = SAMPLE_PATIENTS.map(
    ({ id, given, family, birthDate, number }) =>
      `<li><a href="${address}${id}">${action} ${given} ${family}</a><small>Born ${birthDate} · ${number}</small></li>`,
  );
  return `<ul>${items.join("")}</ul>`;
}
