import { type ReactNode, useId, useState } from "react";
import type { ControlProps } from "../../ui/TextBox";
import { addBlank } from "../fields/element-fields";
import { type Field, type FieldAction, startsWith } from "../fields/field";
import { isFaulty, NO_MESSAGES } from "../fields/field-errors";
import { useModelForm } from "../fields/form-context";
import { sizeOf } from "../fields/hints";
import type { Scope } from "../fields/scope";
import { NOTHING_COMMON, shownElements } from "../fields/shown-elements";
import type { FieldState } from "../fields/use-field-state";
import { useWatched } from "../fields/use-watched";
import { ElementFields, FIELD_GRID } from "./ElementFields";
import { FieldHeader, useFocusWithin } from "./FieldHeader";
import { FieldMessages } from "./FieldMessages";
import { FOOTER_LOOK, MoreFields } from "./MoreFields";

export const WIDTHS = {
  small: "min-w-0 max-w-72 flex-[1_1_7.5rem]",
  medium: "min-w-0 flex-[2_1_10rem]",
  wide: "min-w-0 flex-[3_1_14rem]",
  full: "min-w-0 basis-full",
} as const;

export const NESTED_LOOK = "min-w-0 basis-full border-line border-l-2 pl-3";

/** The parts whose content a box shows as its text, so that a jump to one of them goes to the box. */
const IN_THE_BOX: readonly unknown[] = ["text", "value", "display", "reference", "low", "high"];

export interface FieldFrameProps {
  readonly field: Field;
  readonly state: FieldState;
  /** The elements of a complex value that the control stands for. "Show details" lays them out one by one. */
  readonly folded?: readonly string[];
  /** Those of them that are laid out even without it. */
  readonly unfolded?: readonly string[];
  readonly actions?: readonly FieldAction[];
  readonly shortcut?: FieldAction;
  readonly remark?: string;
  readonly notice?: ReactNode;
  readonly children: (control: ControlProps) => ReactNode;
}

/** One control with its label, menu and messages, followed by whatever else its value holds. */
export function FieldFrame(props: FieldFrameProps): ReactNode {
  const { field, state, folded, unfolded = [], actions = [], shortcut, remark, notice, children } = props;
  const form = useModelForm();
  const id = useId();
  const focus = useFocusWithin((left) => left.id === id && state.touch());
  const [isOpened, setIsOpened] = useState(false);
  const messages = state.typedText === null ? state.messages : NO_MESSAGES;

  const isAskedFor = form.revealed.some((path) => {
    const step = path[field.path.length];
    return startsWith(path, field.path) && folded?.some((name) => name === step) && !IN_THE_BOX.includes(step);
  });
  const isOpen = isOpened || isAskedFor;
  const owner = folded ? field : field.twin;
  const inner: Scope | undefined = owner && {
    owner,
    omit: isOpen ? [] : folded?.filter((name) => !unfolded.includes(name)),
    layout: isOpen ? { common: folded ?? [], offered: [] } : { ...NOTHING_COMMON, common: unfolded },
  };
  const hasInnerFields = useWatched(() => inner !== undefined && shownElements(form, inner).length > 0);

  function innerAction(): FieldAction[] {
    const { twin } = field;
    const extension = twin && form.model.element(twin.typeName, "extension");
    if (extension) return [{ label: "Add extension", run: () => addBlank(form, twin, extension) }];
    const toggle = (): void => {
      setIsOpened(!isOpen);
      for (const name of folded ?? []) form.conceal([...field.path, name]);
    };
    return folded ? [{ label: isOpen ? "Hide details" : "Show details", run: toggle }] : [];
  }

  return (
    <>
      <div {...state.frame} {...focus.handlers} className={`group/field ${WIDTHS[sizeOf(field)]}`}>
        <FieldHeader
          field={field}
          hasFocus={focus.hasFocus}
          actions={[...actions, ...innerAction()]}
          shortcut={shortcut}
          remark={remark}
        >
          <label htmlFor={id} title={field.label} className="truncate">
            {field.label}
          </label>
        </FieldHeader>
        {children({
          id,
          "aria-describedby": `${id}-messages`,
          "aria-invalid": isFaulty(messages) || undefined,
          "aria-required": field.isRequired || undefined,
        })}
        <FieldMessages id={`${id}-messages`} messages={messages}>
          {notice}
        </FieldMessages>
      </div>
      {inner && hasInnerFields && (
        <fieldset aria-label={`Details of ${field.label}`} className={`${NESTED_LOOK} ${FIELD_GRID}`}>
          <ElementFields scope={inner} />
          {isOpen && (
            <div className={FOOTER_LOOK}>
              <MoreFields scopes={[inner]} of={field.label} />
            </div>
          )}
        </fieldset>
      )}
    </>
  );
}
