import type { ReactNode } from "react";
import { asObject } from "../../core/json/json-value";
import { editableFrequency, FREQUENCY_KEYS } from "../../core/reading/boxes/typed-frequency";
import { fieldNamed } from "../fields/element-fields";
import type { InputProps, Owner } from "../fields/field";
import { useModelForm } from "../fields/form-context";
import type { Scope } from "../fields/scope";
import { NOTHING_COMMON } from "../fields/shown-elements";
import { useField, useWatched } from "../fields/use-watched";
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

export function useTimingParts(timing: Owner | undefined): TimingParts {
  const form = useModelForm();
  const repeat = useField(() => {
    const named = timing && fieldNamed(form, timing, "repeat");
    return named && { ...named, actions: [] };
  });
  // A frequency from a file that makes no whole phrase, such as a period with no unit, is shown key by key.
  const isPhrase = useWatched(() => editableFrequency(asObject(repeat?.read())) !== undefined);
  if (!timing || !repeat) return { boxes: null, scopes: [] };
  return {
    boxes: (
      <>
        {isPhrase && <FrequencyInput field={repeat} />}
        <AmountInput owner={repeat} name="bounds" />
      </>
    ),
    scopes: [
      { owner: repeat, omit: ["bounds", ...(isPhrase ? FREQUENCY_KEYS : [])], layout: NOTHING_COMMON },
      { owner: timing, omit: ["repeat"], layout: NOTHING_COMMON },
    ],
  };
}

export function TimingInput({ field }: InputProps): ReactNode {
  const { boxes, scopes } = useTimingParts(field);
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
