/** A problem that is somebody else's. */

import type { JsonObject } from "../../json/json-value";
import { conceptOf, noteElements } from "../../lines/drafts";
import type { Draft } from "../../lines/kind-reading";
import { ANY_RELATIVE } from "../../lines/statements/relatives";
import type { Outcome, Statement } from "../../lines/statements/topic";
import { whenText } from "../../lines/statements/traits";
import { inFirstElement } from "../../model/element-values";
import type { Model } from "../../model/model";
import { hl7CodeSystem } from "../../model/versions";
import { FAMILY_HISTORY_KIND } from "./kind";

const TYPE = FAMILY_HISTORY_KIND.resourceType;

export function familyDraft(
  model: Model,
  { code, text }: { readonly code: string; readonly text: string },
  condition: JsonObject & { readonly code: JsonObject },
  elements: JsonObject = {},
): Draft {
  const relationship = { coding: [{ system: hl7CodeSystem(model.version, "v3-RoleCode"), code }], text };
  return {
    resourceType: TYPE,
    elements: { status: "partial", relationship, condition: [condition], ...elements },
    isCoded: condition.code.coding !== undefined,
  };
}

export function familyOutcome({ subject, traits }: Statement, model: Model): Outcome {
  const { relative, certainty, course, when, death } = traits;
  // The resource has no place for a denial or a doubt.
  if (certainty && certainty.value !== "affirmed") return undefined;
  const who = relative ? { code: relative.value, text: relative.text } : ANY_RELATIVE;
  const isOnset = when && !death && !course && when.value !== "diagnosed";
  const remarks = [course?.text, isOnset ? undefined : whenText(when)];
  const condition = {
    code: conceptOf(subject.text, subject.coding),
    ...(isOnset && { onsetString: when.text }),
    ...(death && inFirstElement(model, `${TYPE}.condition`, ["contributedToDeath"], "boolean", true)),
  };
  return familyDraft(model, who, condition, {
    ...(death && { deceasedBoolean: true }),
    ...noteElements(model, TYPE, [[death && "Died of it", ...remarks].filter(Boolean).join(" ")]),
  });
}
