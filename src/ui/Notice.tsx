import type { ReactNode } from "react";

const TONES = {
  neutral: "bg-band text-ink",
  caution: "bg-caution-soft text-caution",
  danger: "bg-danger-soft text-danger",
} as const;

interface NoticeProps {
  readonly tone?: keyof typeof TONES;
  readonly role?: "alert" | "status";
  readonly actions?: ReactNode;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Notice({
  tone = "neutral",
  role,
  actions,
  className = "rounded-lg px-3",
  children,
}: NoticeProps): ReactNode {
  return (
    <div role={role} className={`flex flex-wrap items-center gap-x-4 gap-y-1 py-2 text-sm ${TONES[tone]} ${className}`}>
      <span className="min-w-0 break-words">{children}</span>
      {actions}
    </div>
  );
}
