const LARGEST_FILE = 1_000_000;

export async function smallFileBytes(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST_FILE) throw new Error(`“${file.name}” is too large to be a key or a certificate.`);
  return new Uint8Array(await file.arrayBuffer());
}
