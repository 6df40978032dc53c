import DOMPurify from "dompurify";

/** A strict Content-Security-Policy refuses `style` in markup but lets a script set it, so it travels as data. */
export function safeFragment(html: string): DocumentFragment {
  const carried = html.replace(/<[^>]* style="[^>]*>/g, (tag) => tag.replace(/ style="(?=[a-z-]+: )/, ' data-style="'));
  const fragment = DOMPurify.sanitize(carried, { RETURN_DOM_FRAGMENT: true, ADD_ATTR: ["target"] });
  if (!fragment) return new DocumentFragment();
  for (const styled of fragment.querySelectorAll<HTMLElement>("[data-style]")) {
    styled.style.cssText = styled.dataset.style ?? "";
    styled.removeAttribute("data-style");
  }
  return fragment;
}
