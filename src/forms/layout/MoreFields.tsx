import { type ReactNode, useContext, useRef, useState } from "react";
import type { JsonValue } from "../../core/json/json-value";
import { sameContent } from "../../core/json/same-content";
import type { Details, ElementDefinition } from "../../core/model/definitions";
import type { ProfiledElement } from "../../core/profiles/form-profile";
import { elementLabel } from "../../core/words/labels";
import { Button } from "../../ui/Button";
import { ComboBox, type Suggestion } from "../../ui/ComboBox";
import { addBlank, chosenProperty, rowsOf } from "../fields/element-fields";
import { markOf } from "../fields/field-marks";
import { bestMatches, type Findable, fieldsUnder } from "../fields/field-search";
import { DetailsContext, type Form, useModelForm } from "../fields/form-context";
import { ElsewhereContext, WholeFormContext } from "../fields/found-elsewhere";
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

type Result = Findable & Suggestion;

const whereabouts = ({ within = [] }: Findable): string => within.join(" › ");

/** The elements that are not on the form yet, and the lists that can take another row. */
function additionsTo(form: Form, scope: Scope): { readonly element: ElementDefinition; readonly isShown: boolean }[] {
  const shown = shownElements(form, scope).map(({ name }) => name);
  return reachableElements(form, scope)
    .map((element) => ({ element, isShown: shown.includes(element.name) }))
    .filter(
      ({ element, isShown }) =>
        !isShown ||
        (element.repeats && isFilled(scope, element) && hasRoom(element, rowsOf(scope.owner, element).length)),
    );
}

/** Every field in the scope, at any depth. Picking one that is no addition only shows it, and changes nothing. */
function resultsIn(form: Form, scope: Scope, help: Details["help"], isDeep: boolean): Result[] {
  const { owner } = scope;
  const additions = additionsTo(form, scope);
  const elements = isDeep ? reachableElements(form, scope) : additions.map(({ element }) => element);
  return elements.flatMap((element) => {
    const [own, ...nested] = fieldsUnder(form.model, owner.typeName, element, help);
    const addition = additions.find((other) => other.element.name === element.name);
    const pickOwn = (): void => {
      const path = [...owner.path, chosenProperty(owner, element).key];
      const adds = addition && (addition.isShown || !isFilled(scope, element));
      if (adds) addBlank(form, owner, element);
      if (!adds || !element.repeats) form.reveal(path);
    };
    const about = help[`${owner.typeName}.${element.name}`]?.short;
    const hint = addition ? (addition.isShown ? "Add another" : about) : "On the form";
    return [
      ...(own ? [{ ...own, hint, onPick: pickOwn }] : []),
      ...(isDeep ? nested : []).map((found) => ({
        ...found,
        hint: `In ${whereabouts(found)}`,
        onPick: () => form.reveal([...owner.path, ...found.path]),
      })),
    ];
  });
}

/** Lists what can be added. A word searches the whole form, and whatever its owner knows of elsewhere. */
export function MoreFields({ scopes, of, startsOpen }: MoreFieldsProps): ReactNode {
  const form = useModelForm();
  const { help } = useContext(DetailsContext);
  const wholeForm = useContext(WholeFormContext);
  const elsewhere = useContext(ElsewhereContext);
  const [query, setQuery] = useState(startsOpen ? "" : undefined);
  const button = useRef<HTMLSpanElement>(null);
  // The list is made only while it is open, and then from all that the form holds.
  useWatched(() => query !== undefined && form.subject.present());

  function search(typed: string): Result[] {
    const inScopes = scopes.flatMap((scope) => resultsIn(form, scope, help, typed !== ""));
    if (typed === "") return inScopes.sort((left, right) => left.label.localeCompare(right.label));
    const byDepth = (results: Result[]): Result[] =>
      results.sort((left, right) => (left.within?.length ?? 0) - (right.within?.length ?? 0));
    const outside = elsewhere().map((found) => ({ ...found, hint: whereabouts(found), onPick: found.go }));
    const found = bestMatches([...byDepth(inScopes), ...(of ? [] : outside)], typed);
    if (found.length > 0 || !of || !wholeForm) return found;
    return bestMatches([...byDepth(resultsIn(form, wholeForm, help, true)), ...outside], typed);
  }

  const typed = query?.trim() ?? "";
  const results = query === undefined ? [] : search(typed);
  const suggestions = results.map(({ label, hint, onPick }, index) => ({
    label,
    hint,
    isDefault: typed !== "" && index === 0,
    onPick: (): void => {
      setQuery(undefined);
      onPick();
    },
  }));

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
            suggest={() => suggestions}
            onBlur={() => setQuery(undefined)}
            onEscape={() => button.current?.querySelector("button")?.focus()}
          />
        </div>
      )}
      {query !== undefined && (
        <p role="status" className="basis-full text-muted text-xs empty:hidden">
          {typed &&
            results.length === 0 &&
            `No field matches “${typed}”. Try another word, or clear the box to see them all.`}
        </p>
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
