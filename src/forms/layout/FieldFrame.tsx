import { type ReactNode, useId, useState } from "react";
import type { ControlProps } from "../../ui/TextBox";
import { addBlank } from "../fields/element-fields";
import { type Field, type FieldAction, startsWith } from "../fields/field";
import { markOf } from "../fields/field-marks";
import { useModelForm } from "../fields/form-context";
import { sizeOf } from "../fields/hints";
import { NOTHING_COMMON, type Scope, shownElements } from "../fields/shown-elements";
import type { TypedText } from "../fields/use-typed-text";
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
  readonly typed?: TypedText;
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
  const { field, typed, folded, unfolded = [], actions = [], shortcut, remark, notice, children } = props;
  const form = useModelForm();
  const id = useId();
  const focus = useFocusWithin();
  const [isOpened, setIsOpened] = useState(false);
  const mark = markOf([field.path, ...field.aliases]);
  const findings = typed?.isTyping || typed?.error ? [] : (form.findings.get(mark) ?? []);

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
      <div data-form={form.id} data-paths={mark} className={`group/field ${WIDTHS[sizeOf(field)]}`} {...focus.handlers}>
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
          "aria-invalid":
            typed?.error !== undefined || findings.some(({ severity }) => severity === "error") || undefined,
          "aria-required": field.isRequired || undefined,
        })}
        <FieldMessages id={`${id}-messages`} error={typed?.error} findings={findings}>
          {notice}
        </FieldMessages>
      </div>
      {inner && shownElements(form, inner).length > 0 && (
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
