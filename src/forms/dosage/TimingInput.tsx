import type { ReactNode } from "react";
import { asObject } from "../../core/json/json-value";
import { editableFrequency, FREQUENCY_KEYS } from "../../core/reading/boxes/typed-frequency";
import { fieldNamed } from "../fields/element-fields";
import type { Field, InputProps } from "../fields/field";
import { type Form, useModelForm } from "../fields/form-context";
import { NOTHING_COMMON, type Scope } from "../fields/shown-elements";
import { useMoreOnRequest } from "../inputs/GroupInput";
import { ElementFields } from "../layout/ElementFields";
import { GroupFrame } from "../layout/GroupFrame";
import { AmountInput } from "./AmountInput";
import { FrequencyInput } from "./FrequencyInput";

interface TimingParts {
  /** "How often" and "For". */
  readonly boxes: ReactNode;
  /** The rest of the Timing and of its schedule. */
  readonly scopes: readonly Scope[];
}

export function timingParts(form: Form, timing: Field | undefined): TimingParts {
  const repeat = timing && fieldNamed(form, timing, "repeat");
  const bounds = repeat && fieldNamed(form, repeat, "bounds");
  if (!timing || !repeat || !bounds) return { boxes: null, scopes: [] };
  // A frequency from a file that makes no whole phrase, such as a period with no unit, is shown key by key.
  const isPhrase = editableFrequency(asObject(repeat.value)) !== undefined;
  return {
    boxes: (
      <>
        {isPhrase && <FrequencyInput field={repeat} />}
        <AmountInput field={{ ...bounds, size: "small" }} />
      </>
    ),
    scopes: [
      { owner: repeat, omit: ["bounds", ...(isPhrase ? FREQUENCY_KEYS : [])], layout: NOTHING_COMMON },
      { owner: timing, omit: ["repeat"], layout: NOTHING_COMMON },
    ],
  };
}

export function TimingInput({ field }: InputProps): ReactNode {
  const { boxes, scopes } = timingParts(useModelForm(), field);
  const more = useMoreOnRequest(scopes, field.label);
  return (
    <GroupFrame field={field} heading={field.label} actions={more.actions}>
      {boxes}
      {scopes.map((scope) => (
        <ElementFields key={scope.owner.typeName} scope={scope} />
      ))}
      {more.footer}
    </GroupFrame>
  );
}
