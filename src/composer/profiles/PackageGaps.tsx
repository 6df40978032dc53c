import type { ReactNode } from "react";
import type { ProfilePackage } from "../../core/profiles/definitions";
import { gapsOf } from "../../core/profiles/library";

interface PackageGapsProps {
  readonly source: ProfilePackage;
  readonly own: readonly ProfilePackage[];
}

export function PackageGaps({ source, own }: PackageGapsProps): ReactNode {
  const gaps = [...new Set(gapsOf(source, own))];
  if (gaps.length === 0) return <p className="text-muted text-sm">Everything that it needs is here.</p>;
  return (
    <ul aria-label={`What ${source.title} lacks`} className="list-disc ps-5 text-caution text-sm wrap-anywhere">
      {gaps.map((gap) => (
        <li key={gap}>{gap}</li>
      ))}
    </ul>
  );
}
