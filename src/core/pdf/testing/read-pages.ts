/** What a PDF's pages say, as PDF.js reads them. unpdf is pinned, since its newest needs more than Node.js 20 has. */
import { getDocumentProxy } from "unpdf";

export interface TextOnPage {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  /** Of the baseline, from the top. */
  readonly y: number;
  readonly size: number;
  /** In a margin, or a heading that is repeated. */
  readonly isArtifact: boolean;
}

export interface ReadPage {
  readonly width: number;
  readonly height: number;
  readonly texts: readonly TextOnPage[];
  /** The letter itself. A line of a paragraph or of a cell is a line here. */
  readonly body: string;
  readonly artifacts: string;
}

function joinedText(texts: readonly TextOnPage[]): string {
  const parts = texts.map(({ text, left, y }, index) => {
    const before = texts[index - 1];
    if (!before) return text;
    const distance = left - before.right;
    if (Math.abs(y - before.y) > 6 || distance < -1 || distance > 6) return `\n${text}`;
    return distance > 1 ? ` ${text}` : text;
  });
  return parts.join("");
}

export const openPdf = (pdf: Uint8Array): ReturnType<typeof getDocumentProxy> => getDocumentProxy(new Uint8Array(pdf));

export async function readPages(pdf: Uint8Array): Promise<ReadPage[]> {
  const file = await openPdf(pdf);
  const pages: ReadPage[] = [];
  for (let number = 1; number <= file.numPages; number++) {
    const page = await file.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const texts: TextOnPage[] = [];
    let isArtifact = false;
    for (const item of (await page.getTextContent({ includeMarkedContent: true, disableNormalization: true })).items) {
      if (!("str" in item)) isArtifact = "tag" in item && item.tag === "Artifact";
      else if (item.str.trim()) {
        const [left, y] = [item.transform[4], height - item.transform[5]];
        texts.push({ text: item.str, left, right: left + item.width, y, size: item.height, isArtifact });
      }
    }
    const textOf = (wanted: boolean): string => joinedText(texts.filter((text) => text.isArtifact === wanted));
    pages.push({ width, height, texts, body: textOf(false), artifacts: textOf(true) });
  }
  await file.loadingTask.destroy();
  return pages;
}
