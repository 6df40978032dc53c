import { Flag } from "lucide-react";
import { type FocusEvent, type ReactNode, useContext, useState } from "react";
import { Button } from "../../ui/Button";
import type { Field, FieldAction } from "../fields/field";
import { DetailsContext } from "../fields/form-context";
import { HeaderMenu } from "./HeaderMenu";

const MODIFIER = "Can change what the record means";
const EXPECTED = "The profile expects this whenever it is known";

interface FocusWithin {
  readonly hasFocus: boolean;
  readonly handlers: { onFocus(): void; onBlur(event: FocusEvent): void };
}

/** `onLeave` is told which element inside has lost the focus. */
export function useFocusWithin(onLeave?: (left: Element) => void): FocusWithin {
  const [hasFocus, setHasFocus] = useState(false);
  const onBlur = ({ target, currentTarget, relatedTarget }: FocusEvent): void => {
    setHasFocus(currentTarget.contains(relatedTarget));
    onLeave?.(target);
  };
  return { hasFocus, handlers: { onFocus: () => setHasFocus(true), onBlur } };
}

interface FieldHeaderProps {
  readonly field: Field;
  /** The label, or the heading of a group. */
  readonly children: ReactNode;
  /** The buttons come before the box and join the tab order only then: Tab goes from box to box, Shift+Tab to them. */
  readonly hasFocus: boolean;
  readonly actions?: readonly FieldAction[];
  /** An action that is always in view. */
  readonly shortcut?: FieldAction;
  readonly remark?: string;
}

export function FieldHeader({
  field,
  children,
  hasFocus,
  actions = [],
  shortcut,
  remark,
}: FieldHeaderProps): ReactNode {
  const [showsHelp, setShowsHelp] = useState(false);
  const { element, elementPath, label, slice } = field.whole ?? field;
  const baseHelp = useContext(DetailsContext).help[elementPath];
  const help = slice?.help ?? baseHelp;
  const helpAction = { label: showsHelp ? "Hide help" : "Help", run: () => setShowsHelp(!showsHelp) };
  const menu = [...actions, ...field.actions, ...(help ? [helpAction] : [])];
  const { variants } = field;
  return (
    <>
      <div className="mb-0.5 flex h-[18px] items-center gap-1 text-muted text-xs">
        {children}
        {field.isRequired && (
          <span aria-hidden title="Required" className="-ml-0.5 text-danger">
            *
          </span>
        )}
        {!field.isRequired && (slice ?? element).mustSupport && (
          <span role="img" aria-label={EXPECTED} title={EXPECTED} className="text-[8px] text-accent">
            ◆
          </span>
        )}
        {element.modifier && (
          <span role="img" aria-label={MODIFIER} title={MODIFIER}>
            <Flag aria-hidden className="size-2.5" />
          </span>
        )}
        <span title={remark} className="min-w-0 flex-1 truncate text-right">
          {remark}
        </span>
        <HeaderMenu name={`Options for ${label}`} hasFocus={hasFocus} actions={menu} />
        {variants && (
          <HeaderMenu
            name={`${label} as: ${variants.current}`}
            text={variants.current}
            hasFocus={hasFocus}
            actions={variants.others}
          />
        )}
        {shortcut && (
          <Button
            look="label"
            aria-label={`${shortcut.label}: ${field.label}`}
            tabIndex={hasFocus ? 0 : -1}
            onPress={shortcut.run}
            className="pl-1 font-medium text-accent"
          >
            {shortcut.label}
          </Button>
        )}
      </div>
      {showsHelp && (
        <p role="note" className="mb-1 rounded-md bg-accent-soft px-2 py-1 text-xs">
          {help?.definition || help?.short}
        </p>
      )}
    </>
  );
}
