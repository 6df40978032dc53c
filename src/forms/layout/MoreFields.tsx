import { type ReactNode, useContext, useRef, useState } from "react";
import type { JsonValue } from "../../core/json/json-value";
import { sameContent } from "../../core/json/same-content";
import type { ElementDefinition } from "../../core/model/definitions";
import type { ProfiledElement } from "../../core/profiles/form-profile";
import { elementLabel } from "../../core/words/labels";
import { Button } from "../../ui/Button";
import { ComboBox, matching, type Suggestion } from "../../ui/ComboBox";
import { addBlank, chosenProperty, rowsOf } from "../fields/element-fields";
import { markOf } from "../fields/field-marks";
import { DetailsContext, type Form, useModelForm } from "../fields/form-context";
import { isBookkeeping } from "../fields/hints";
import { hasRoom, slicesOf } from "../fields/profile-limits";
import type { Scope } from "../fields/scope";
import { isFilled, layoutIn, reachableElements, shownElements } from "../fields/shown-elements";
import { useWatched } from "../fields/use-watched";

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
  // The list is made only while it is open, and then from all that the form holds.
  useWatched(() => query !== undefined && form.subject.present());

  function suggestionsIn(scope: Scope): Suggestion[] {
    const { owner } = scope;
    const shown = shownElements(form, scope).map(({ name }) => name);
    const add = (element: ElementDefinition): void => {
      const path = [...owner.path, chosenProperty(owner, element).key];
      const isFolded = !shown.includes(element.name) && isFilled(scope, element);
      setQuery(undefined);
      if (!isFolded) addBlank(form, owner, element);
      if (isFolded || !element.repeats) form.reveal(path);
    };
    return reachableElements(form, scope)
      .filter(
        (element) =>
          !shown.includes(element.name) ||
          (element.repeats && isFilled(scope, element) && hasRoom(element, rowsOf(owner, element).length)),
      )
      .map((element) => ({
        label: elementLabel(owner.typeName, element.name),
        hint: shown.includes(element.name) ? "Add another" : help[`${owner.typeName}.${element.name}`]?.short,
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

interface Offer {
  readonly label: string;
  readonly element: ProfiledElement;
  readonly start?: JsonValue;
}

function offersIn(form: Form, scope: Scope): Offer[] {
  const { owner } = scope;
  const reachable = reachableElements(form, scope);
  const shown = shownElements(form, scope).map(({ name }) => name);
  const named = (name: string): ProfiledElement[] => reachable.filter((element) => element.name === name);
  const hinted = layoutIn(form, scope)
    .offered.flatMap(named)
    .filter((element) =>
      element.repeats ? hasRoom(element, rowsOf(owner, element).length) : !shown.includes(element.name),
    );
  const supported = reachable.filter(
    (element) =>
      element.mustSupport &&
      !shown.includes(element.name) &&
      !hinted.includes(element) &&
      !isFilled(scope, element) &&
      !isBookkeeping(owner, element),
  );
  return [
    ...[...hinted, ...supported].map((element) => ({ label: elementLabel(owner.typeName, element.name), element })),
    ...slicesOf(form, owner).flatMap(({ elementName, label, start }) =>
      start === undefined ? [] : named(elementName).map((element) => ({ label, element, start })),
    ),
  ];
}

/** The "+ Note" buttons of a type, and of its profile. */
export function OfferedFields({ scope }: { readonly scope: Scope }): ReactNode {
  const form = useModelForm();
  const { owner } = scope;
  return useWatched(() => offersIn(form, scope), sameContent).map(({ label, element, start }) => (
    <Button
      key={`${element.name} ${label}`}
      look="link"
      aria-label={`Add ${label.toLowerCase()}`}
      data-adds={markOf([[...owner.path, element.name]])}
      onPress={() => addBlank(form, owner, element, start)}
    >
      + {label}
    </Button>
  ));
}
