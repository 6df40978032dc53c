/** The letter's pictures, in forms that a PDF can hold. */
import PDFDocument from "pdfkit";
import type { InlinePicture } from "./layout/words";

export type Picture = Omit<InlinePicture, "alt">;

/** Gives any picture as a PNG's data URL, or nothing if it is broken. Only a browser can. */
export type Redraw = (url: string) => Promise<string | undefined>;

interface OpenedImage {
  readonly width: number;
  readonly height: number;
  readonly colorSpace?: string;
  /** From 5 on, the photograph was taken sideways. */
  readonly orientation?: number;
}

export const POINTS_PER_PIXEL = 0.75;

function embeddable(url: string): Picture | undefined {
  const trial = new PDFDocument({ font: "" }) as PDFKit.PDFDocument & { openImage(url: string): OpenedImage };
  try {
    const image = trial.openImage(url);
    // PDF/A allows one kind of colour, and ours is RGB.
    if (image.colorSpace === "DeviceCMYK" || !(image.width > 0 && image.height > 0)) return undefined;
    trial.image(url, 0, 0);
    const [width, height] = (image.orientation ?? 1) > 4 ? [image.height, image.width] : [image.width, image.height];
    return { url, width: width * POINTS_PER_PIXEL, height: height * POINTS_PER_PIXEL };
  } catch {
    // A note takes its place on the page.
    return undefined;
  }
}

/** By their data URLs. A photograph goes in as it is, since a PNG of it would be many times larger. */
export async function picturesOf(urls: readonly string[], redraw?: Redraw): Promise<Map<string, Picture>> {
  const pictures = new Map<string, Picture>();
  for (const url of new Set(urls)) {
    const isPhotograph = /^data:[^,]*;base64,\/9j\//.test(url);
    const asItIs = isPhotograph || !redraw ? embeddable(url) : undefined;
    const redrawn = asItIs ? undefined : await redraw?.(url);
    const picture = redrawn ? embeddable(redrawn) : asItIs;
    if (picture) pictures.set(url, picture);
  }
  return pictures;
}
