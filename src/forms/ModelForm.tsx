/**
 * A form for any resource or part of one, derived from the model. The subject keeps the value, and react-hook-form
 * the state of the open form. The root watches neither, so a key never draws it.
 */
import { type ReactNode, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useForm } from "react-hook-form";
import type { JsonPath } from "../core/json/json-path";
import { ElementInput, FieldInput } from "./FieldInput";
import { FormFrame } from "./FormFrame";
import { FindingsAtFields } from "./fields/FindingsAtFields";
import { type Owner, ROOT_NAME, startsWith } from "./fields/field";
import { DetailsContext, type Form, FormContext, type TypedTexts, useLoadedDetails } from "./fields/form-context";
import type { FormSubject } from "./fields/form-subject";
import type { Scope } from "./fields/scope";
import { isInScope } from "./fields/shown-elements";
import { useFieldFocus } from "./fields/use-field-focus";
import { useWatchedIn } from "./fields/use-watched";

export interface ModelFormProps {
  /** A new object draws the whole form again. */
  readonly subject: FormSubject;
  readonly label: string;
  /** Shows just these elements, with no "More fields". */
  readonly only?: readonly string[];
  readonly omit?: readonly string[];
  /** Each new object opens whatever hides the path, and focuses its field. With no path, that is the first error. */
  readonly reveal?: { readonly path?: JsonPath };
  readonly autoFocus?: boolean;
}

/** Every entry names its patient. Where the document has only one, the banner has already said who. */
function linksToTheOnlyPatient(subject: FormSubject): string[] {
  if (subject.resourceType === "Composition" || subject.choices(["Patient"]).length !== 1) return [];
  return ["subject", "patient"].filter(
    (name) => subject.follow(subject.present().value[name])?.subject.resourceType === "Patient",
  );
}

function rootOf({ typeName, present, change }: FormSubject): Owner {
  return { name: ROOT_NAME, path: [], read: () => present().value, change, typeName, elementPath: typeName };
}

export function ModelForm(props: ModelFormProps): ReactNode {
  return <SubjectForm key={`${props.subject.model.version} ${props.subject.key}`} {...props} />;
}

function SubjectForm({ subject, label, only, omit, reveal, autoFocus }: ModelFormProps): ReactNode {
  const { model } = subject;
  const id = useId();
  const root = useRef<HTMLFieldSetElement>(null);
  const hookForm = useForm<TypedTexts>();
  const focus = useFieldFocus(root, id, hookForm);

  const loaded = useLoadedDetails(model, subject.resourceType);
  const valueSets = useWatchedIn(
    subject,
    () => subject.present().profile?.valueSets(loaded.valueSets) ?? loaded.valueSets,
  );
  const details = useMemo(() => ({ ...loaded, valueSets }), [loaded, valueSets]);

  const [folded] = useState(() => (only ? [] : linksToTheOnlyPatient(subject)));
  const scope = useMemo((): Scope => ({ owner: rootOf(subject), only, omit, folded }), [subject, only, omit, folded]);

  const [revealed, setRevealed] = useState<readonly JsonPath[]>([]);
  const form = useMemo(
    (): Form => ({
      id,
      subject,
      model: subject.model,
      hookForm,
      revealed,
      reveal: (path) => {
        setRevealed((paths) => [...paths, path]);
        focus({ path });
      },
      conceal: (start) => setRevealed((paths) => paths.filter((path) => !startsWith(path, start))),
      focusAfterChange: (path) => focus({ path }),
      Element: ElementInput,
      Input: FieldInput,
      Nested: ModelForm,
    }),
    [id, subject, hookForm, revealed, focus],
  );

  const answered = useRef<object | boolean>(false);
  useLayoutEffect(() => {
    const request = reveal ?? (answered.current || autoFocus === true);
    if (request === answered.current) return;
    answered.current = request;
    if (!reveal) focus({ path: [] });
    else if (!reveal.path?.length) focus({ isForFirstError: true });
    else if (isInScope(model, scope, reveal.path)) form.reveal(reveal.path);
  });

  return (
    <FormContext value={form}>
      <DetailsContext value={details}>
        <FindingsAtFields root={root} scope={scope}>
          <FormFrame ref={root} label={label} scope={scope} />
        </FindingsAtFields>
      </DetailsContext>
    </FormContext>
  );
}
