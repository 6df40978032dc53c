import DOMPurify from "dompurify";
import { memo, type ReactNode, useLayoutEffect, useRef } from "react";
import { NARRATIVE_STYLE } from "../../core/narrative/narrative-style";
import { type SafeHtmlOptions, safeHtml } from "../../core/narrative/safe-html";
import { adoptStyle } from "./adopt-style";

interface NarrativeProps extends SafeHtmlOptions {
  /** A whole narrative or a fragment, from anyone. */
  readonly xhtml: string;
  readonly className?: string;
}

/** A strict Content-Security-Policy refuses `style` in markup but lets a script set it, so it travels as data. */
function toFragment(html: string): DocumentFragment {
  const carried = html.replace(/<[^>]* style="[^>]*>/g, (tag) => tag.replace(/ style="(?=[a-z-]+: )/, ' data-style="'));
  const fragment = DOMPurify.sanitize(carried, { RETURN_DOM_FRAGMENT: true, ADD_ATTR: ["target"] });
  if (!fragment) return new DocumentFragment();
  for (const styled of fragment.querySelectorAll<HTMLElement>("[data-style]")) {
    styled.style.cssText = styled.dataset.style ?? "";
    styled.removeAttribute("data-style");
  }
  return fragment;
}

export const Narrative = memo(function Narrative({ xhtml, imageUrl, className = "" }: NarrativeProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const shown = useRef<string>(undefined);

  useLayoutEffect(() => {
    const html = safeHtml(xhtml, { imageUrl });
    if (!container.current || html === shown.current) return;
    shown.current = html;
    adoptStyle(container.current, NARRATIVE_STYLE);
    container.current.replaceChildren(toFragment(html));
  }, [xhtml, imageUrl]);

  return <div ref={container} dir="auto" className={`narrative ${className}`} />;
});
