/** A form for any resource or part of one, derived from the model. The subject keeps the value; see `FormSubject`. */
import { type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { useForm } from "react-hook-form";
import type { JsonPath } from "../core/json/json-path";
import { ElementInput, FieldInput } from "./FieldInput";
import { startsWith } from "./fields/field";
import { markOf } from "./fields/field-marks";
import { DetailsContext, type Form, FormContext, type TypedTexts, useLoadedDetails } from "./fields/form-context";
import type { FormSubject } from "./fields/form-subject";
import { isWanted, type Scope, stepsTo } from "./fields/shown-elements";
import { useFieldFindings } from "./fields/use-field-findings";
import { useFieldFocus } from "./fields/use-field-focus";
import { BloodPressureButton } from "./inputs/BloodPressureInput";
import { OtherConfidentialityButton, withConfidentiality } from "./inputs/ConfidentialityInput";
import { ElementFields, FIELD_GRID } from "./layout/ElementFields";
import { FieldMessages } from "./layout/FieldMessages";
import { FOOTER_LOOK, MoreFields, OfferedFields } from "./layout/MoreFields";

export interface ModelFormProps {
  readonly subject: FormSubject;
  readonly label: string;
  /** Shows just these elements, with no "More fields". */
  readonly only?: readonly string[];
  readonly omit?: readonly string[];
  /** Each new object opens whatever hides the path, and focuses its field. */
  readonly reveal?: { readonly path: JsonPath };
  readonly autoFocus?: boolean;
}

const ROOT_MARK = markOf([[]]);

/** Every entry names its patient. Where the document has only one, the banner has already said who. */
function linksToTheOnlyPatient(subject: FormSubject): string[] {
  if (subject.resourceType === "Composition" || subject.choices(["Patient"]).length !== 1) return [];
  return ["subject", "patient"].filter(
    (name) => subject.follow(subject.value[name])?.subject.resourceType === "Patient",
  );
}

export function ModelForm(props: ModelFormProps): ReactNode {
  return <SubjectForm key={`${props.subject.model.version} ${props.subject.key}`} {...props} />;
}

function SubjectForm({ subject, label, only, omit, reveal, autoFocus }: ModelFormProps): ReactNode {
  const { model, typeName, value } = subject;
  const id = useId();
  const root = useRef<HTMLFieldSetElement>(null);
  const { control, setError, clearErrors } = useForm<TypedTexts>();
  const loaded = useLoadedDetails(model, subject.resourceType);
  const details = subject.profile ? { ...loaded, valueSets: subject.profile.valueSets(loaded.valueSets) } : loaded;
  const [revealed, setRevealed] = useState<readonly JsonPath[]>([]);
  const [folded] = useState(() => (only ? [] : linksToTheOnlyPatient(subject)));
  const focus = useFieldFocus(root, id, value);

  const change: FormSubject["change"] = (path, next, manner) => subject.change(path, next, manner);
  const scope: Scope = { owner: { path: [], value, change, typeName, elementPath: typeName }, only, omit, folded };
  const isInThisForm = ([step]: JsonPath): boolean => {
    const element = model.elements(typeName).find((candidate) => stepsTo(candidate).some((own) => own === step));
    return element ? isWanted(scope, element.name) : !only;
  };
  const findings = useFieldFindings(
    root,
    id,
    subject.findings.filter(({ path }) => isInThisForm(path)),
  );

  const form: Form = {
    id,
    subject,
    model,
    control,
    setError,
    clearErrors,
    findings,
    revealed,
    reveal: (path) => {
      setRevealed((paths) => [...paths, path]);
      focus({ path });
    },
    conceal: (start) => setRevealed((paths) => paths.filter((path) => !startsWith(path, start))),
    focusAfterChange: (path) => focus({ path, staleValue: value }),
    Element: ElementInput,
    Input: FieldInput,
    Nested: ModelForm,
  };

  const served = useRef<object | boolean>(false);
  useLayoutEffect(() => {
    const request = reveal ?? (served.current || autoFocus === true);
    if (request === served.current) return;
    served.current = request;
    if (reveal && isInThisForm(reveal.path)) form.reveal(reveal.path);
    else if (!reveal) focus({ path: [] });
  });

  const shown = withConfidentiality(model, scope);
  return (
    <FormContext value={form}>
      <DetailsContext value={details}>
        <fieldset
          ref={root}
          aria-label={label}
          aria-describedby={id}
          data-form={id}
          data-paths={ROOT_MARK}
          className="min-w-0 text-base"
        >
          <div className={FIELD_GRID}>
            <ElementFields scope={shown} />
            <div className={FOOTER_LOOK}>
              <BloodPressureButton owner={scope.owner} />
              <OtherConfidentialityButton scope={scope} />
              <OfferedFields scope={shown} />
              {!only && <MoreFields scopes={[shown]} />}
            </div>
          </div>
          <FieldMessages id={id} findings={findings.get(ROOT_MARK) ?? []} />
        </fieldset>
      </DetailsContext>
    </FormContext>
  );
}
