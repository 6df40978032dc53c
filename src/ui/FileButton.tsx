import { type ReactNode, useRef } from "react";
import { Button, type ButtonProps } from "./Button";

interface FileButtonProps extends Omit<ButtonProps, "onPress"> {
  readonly allowsMultiple?: boolean;
  readonly onChosen: (files: readonly [File, ...File[]]) => void;
}

export function FileButton({ allowsMultiple, onChosen, ...button }: FileButtonProps): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onPress={() => chooser.current?.click()} />
      <input
        ref={chooser}
        type="file"
        hidden
        multiple={allowsMultiple}
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          if (first) onChosen([first, ...others]);
          // Otherwise the same file could not be chosen again.
          target.value = "";
        }}
      />
    </>
  );
}
