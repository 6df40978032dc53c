import { Trash2 } from "lucide-react";
import { type ReactNode, useId, useRef } from "react";
import { OWN_TERMS, ownTermKey } from "../../composer/quick-entry/own-terms";
import { useSetting } from "../../composer/settings/use-setting";
import { useAction } from "../../composer/state/use-action";
import type { OwnTerm } from "../../core/lines/entry-kind";
import { upperFirst } from "../../core/words/letter-case";
import { Button } from "../../ui/Button";

export function RememberedNames(): ReactNode {
  const id = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  const [terms, change] = useSetting(OWN_TERMS);
  const { run, failure } = useAction("The name could not be forgotten");
  const byName = [...terms].sort((left, right) => left.name.localeCompare(right.name));

  function forget(term: OwnTerm): void {
    // The button is about to go, and the focus would fall back to the top of the dialog.
    heading.current?.focus({ preventScroll: true });
    run(() => change((present) => present.filter((other) => ownTermKey(other) !== ownTermKey(term))));
  }

  return (
    <>
      <h4 id={id} ref={heading} tabIndex={-1} className="mt-1 font-medium outline-none">
        Remembered names
      </h4>
      {terms.length === 0 ? (
        <p className="text-muted">None yet. Quick entry can remember a name that it does not know.</p>
      ) : (
        <ul
          aria-labelledby={id}
          className="max-h-64 divide-y divide-line overflow-y-auto rounded-lg border border-line"
        >
          {byName.map((term) => (
            <li key={ownTermKey(term)} className="flex items-center gap-2 py-1 ps-3 pe-1">
              <span className="min-w-0 flex-1 break-words">
                <bdi>{term.name}</bdi> <span className="text-muted text-sm">{upperFirst(term.kind)}</span>
              </span>
              <Button look="icon" aria-label={`Forget ${term.name}`} onPress={() => forget(term)}>
                <Trash2 aria-hidden className="size-4" />
              </Button>
            </li>
          ))}
        </ul>
      )}
      {failure}
    </>
  );
}
