/** Enough for the width of a page at 280 dots to the inch. */
const LONGEST_SIDE = 2000;

/** Any picture that the browser can show, as a PNG's data URL. Nothing, if it cannot. */
export async function redrawPicture(url: string): Promise<string | undefined> {
  const image = new Image();
  image.src = url;
  const canvas = document.createElement("canvas");
  try {
    await image.decode();
    const scale = Math.min(1, LONGEST_SIDE / Math.max(image.naturalWidth, image.naturalHeight));
    canvas.width = Math.ceil(image.naturalWidth * scale);
    canvas.height = Math.ceil(image.naturalHeight * scale);
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL("image/png");
  } catch {
    // A note takes its place on the page.
    return undefined;
  }
}
