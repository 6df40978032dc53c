import { memo, type NamedExoticComponent, type ReactNode, type Ref } from "react";
import { useModelForm } from "./fields/form-context";
import { WholeFormContext } from "./fields/found-elsewhere";
import type { Scope } from "./fields/scope";
import { useFieldState } from "./fields/use-field-state";
import { BloodPressureButton } from "./inputs/BloodPressureInput";
import { OtherConfidentialityButton, withConfidentiality } from "./inputs/ConfidentialityInput";
import { useScopeBesideStatus } from "./inputs/StatusInput";
import { ElementFields, FIELD_GRID } from "./layout/ElementFields";
import { FieldMessages } from "./layout/FieldMessages";
import { FOOTER_LOOK, MoreFields, OfferedFields } from "./layout/MoreFields";

interface FormFieldsProps {
  readonly scope: Scope;
}

function FieldsAndFooter({ scope }: FormFieldsProps): ReactNode {
  const shown = useScopeBesideStatus(withConfidentiality(useModelForm().model, scope));
  return (
    <div className={FIELD_GRID}>
      <ElementFields scope={shown} />
      <div className={FOOTER_LOOK}>
        <BloodPressureButton owner={scope.owner} />
        <OtherConfidentialityButton scope={scope} />
        <OfferedFields scope={shown} />
        {!scope.only && <MoreFields scopes={[shown]} />}
      </div>
    </div>
  );
}

/** A nested form's label is its record's name, which changes with each key that is typed in it. */
const FormFields: NamedExoticComponent<FormFieldsProps> = memo(FieldsAndFooter);

interface FormFrameProps extends FormFieldsProps {
  readonly ref: Ref<HTMLFieldSetElement>;
  readonly label: string;
}

/** A whole form's fields, and under them the findings that have no field in view. */
export function FormFrame({ ref, label, scope }: FormFrameProps): ReactNode {
  const { id } = useModelForm();
  const { frame, messages } = useFieldState({ ...scope.owner, aliases: [] });
  return (
    <fieldset {...frame} ref={ref} aria-label={label} aria-describedby={id} className="min-w-0 text-base">
      <WholeFormContext value={scope}>
        <FormFields scope={scope} />
      </WholeFormContext>
      <FieldMessages id={id} messages={messages} />
    </fieldset>
  );
}
