import type { ReactNode } from "react";
import { FileTrigger } from "react-aria-components";
import { Button } from "../../ui/Button";

const LARGEST_FILE = 1_000_000;

export async function smallFileBytes(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST_FILE) throw new Error(`“${file.name}” is too large to be a key or a certificate.`);
  return new Uint8Array(await file.arrayBuffer());
}

interface FileButtonProps {
  readonly onChosen: (files: readonly File[]) => void;
  readonly children: string;
}

export function FileButton({ onChosen, children }: FileButtonProps): ReactNode {
  return (
    <FileTrigger allowsMultiple onSelect={(files) => onChosen([...(files ?? [])])}>
      <Button>{children}</Button>
    </FileTrigger>
  );
}
