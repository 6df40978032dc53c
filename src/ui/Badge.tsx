import type { ReactNode } from "react";

const TONES = {
  neutral: "bg-desk text-ink",
  notable: "bg-notable-soft text-notable",
  caution: "bg-caution-soft text-caution",
  danger: "bg-danger-soft text-danger",
} as const;

interface BadgeProps {
  readonly tone?: keyof typeof TONES;
  readonly children: ReactNode;
}

export function Badge({ tone = "neutral", children }: BadgeProps): ReactNode {
  return (
    <span className={`inline-block rounded-xl px-2.5 py-0.5 font-semibold text-xs ${TONES[tone]}`}>{children}</span>
  );
}
