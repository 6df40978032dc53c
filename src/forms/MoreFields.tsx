import { type ReactNode, useContext, useRef, useState } from "react";
import type { ElementDefinition } from "../core/model/definitions";
import { elementLabel } from "../core/model/labels";
import { Button } from "../ui/Button";
import { ComboBox, matching, type Suggestion } from "../ui/ComboBox";
import { addBlank, chosenProperty } from "./element-fields";
import { markOf } from "./field-marks";
import { DetailsContext, useModelForm } from "./form-context";
import { isFilled, layoutIn, reachableElements, type Scope, shownElements } from "./shown-elements";

export const FOOTER_LOOK = "flex basis-full flex-wrap items-center gap-x-3.5 gap-y-0.5 text-sm empty:hidden";

interface MoreFieldsProps {
  readonly scopes: readonly Scope[];
  /** What the fields belong to, where that is not the whole form. */
  readonly of?: string;
  readonly startsOpen?: boolean;
}

/** A search over every element that is not on the form yet, and every list that can take another row. */
export function MoreFields({ scopes, of, startsOpen }: MoreFieldsProps): ReactNode {
  const form = useModelForm();
  const { help } = useContext(DetailsContext);
  const [query, setQuery] = useState(startsOpen ? "" : undefined);
  const button = useRef<HTMLSpanElement>(null);

  function suggestionsIn(scope: Scope): Suggestion[] {
    const { owner } = scope;
    const shown = shownElements(form, scope);
    const add = (element: ElementDefinition): void => {
      const path = [...owner.path, chosenProperty(owner, element).key];
      const isFolded = !shown.includes(element) && isFilled(scope, element);
      setQuery(undefined);
      if (!isFolded) addBlank(form, owner, element);
      if (isFolded || !element.repeats) form.reveal(path);
    };
    return reachableElements(form, scope)
      .filter((element) => !shown.includes(element) || (element.repeats && isFilled(scope, element)))
      .map((element) => ({
        label: elementLabel(owner.typeName, element.name),
        hint: shown.includes(element) ? "Add another" : help[`${owner.typeName}.${element.name}`]?.short,
        onPick: () => add(element),
      }));
  }

  function suggest(typed: string): Suggestion[] {
    const all = scopes.flatMap(suggestionsIn).sort((left, right) => left.label.localeCompare(right.label));
    return matching(all, typed).map((item, index) => ({ ...item, isDefault: typed !== "" && index === 0 }));
  }

  return (
    <>
      <span ref={button} className="contents">
        <Button look="link" aria-label={of && `More fields for ${of}`} onPress={() => setQuery("")}>
          More fields
        </Button>
      </span>
      {query !== undefined && (
        <div className="min-w-40 max-w-64 flex-1">
          <ComboBox
            startsOpen
            aria-label="Find a field"
            placeholder="Find a field"
            text={query}
            onType={setQuery}
            suggest={suggest}
            onBlur={() => setQuery(undefined)}
            onEscape={() => button.current?.querySelector("button")?.focus()}
          />
        </div>
      )}
    </>
  );
}

/** The "+ Note" buttons of a type. */
export function OfferedFields({ scope }: { readonly scope: Scope }): ReactNode {
  const form = useModelForm();
  const { owner } = scope;
  const [reachable, shown] = [reachableElements(form, scope), shownElements(form, scope)];
  return layoutIn(form, scope).offered.map((name) => {
    const element = reachable.find((candidate) => candidate.name === name);
    if (!element || (!element.repeats && shown.includes(element))) return null;
    const label = elementLabel(owner.typeName, name);
    return (
      <Button
        key={name}
        look="link"
        aria-label={`Add ${label.toLowerCase()}`}
        data-adds={markOf([[...owner.path, name]])}
        onPress={() => addBlank(form, owner, element)}
      >
        + {label}
      </Button>
    );
  });
}
