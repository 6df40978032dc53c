import type { ReactNode } from "react";

export function outlineItemLook(isActive: boolean): string {
  const state = isActive ? "bg-accent-soft font-semibold text-accent-strong" : "hover:bg-desk";
  return `flex min-h-8 w-full cursor-pointer items-center justify-between gap-2 rounded-md px-2.5 py-1 text-start -outline-offset-2 ${state}`;
}

export function Count({ value }: { readonly value: number }): ReactNode {
  if (value === 0) return null;
  return (
    <span aria-hidden className="font-normal text-muted text-xs">
      {value}
    </span>
  );
}
