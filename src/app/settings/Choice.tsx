import { type ComponentProps, type ReactNode, useId } from "react";
import { Select } from "../../ui/Select";

export function Choice({ label, ...select }: { readonly label: string } & ComponentProps<typeof Select>): ReactNode {
  const id = useId();
  return (
    <div className="flex flex-col gap-1">
      <label htmlFor={id} className="text-muted text-sm">
        {label}
      </label>
      <Select id={id} {...select} />
    </div>
  );
}
