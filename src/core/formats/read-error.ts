/** Input that cannot be opened. The message is written for the person who chose the file. */
export class ReadError extends Error {
  override readonly name: string = "ReadError";
}
