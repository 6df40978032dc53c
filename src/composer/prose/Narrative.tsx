import { memo, type ReactNode, useLayoutEffect, useRef } from "react";
import { NARRATIVE_STYLE } from "../../core/xhtml/narrative-style";
import { pageHtml, type SafeHtmlOptions } from "../../core/xhtml/safe-html";
import { adoptStyle } from "./adopt-style";
import { safeFragment } from "./safe-fragment";

interface NarrativeProps extends SafeHtmlOptions {
  /** A whole narrative or a fragment, from anyone. */
  readonly xhtml: string;
  readonly className?: string;
}

export const Narrative = memo(function Narrative({ xhtml, imageUrl, className = "" }: NarrativeProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const shown = useRef<string>(undefined);

  useLayoutEffect(() => {
    const html = pageHtml(xhtml, { imageUrl });
    if (!container.current || html === shown.current) return;
    shown.current = html;
    adoptStyle(container.current, NARRATIVE_STYLE);
    container.current.replaceChildren(safeFragment(html));
  }, [xhtml, imageUrl]);

  return <div ref={container} dir="auto" className={`narrative ${className}`} />;
});
