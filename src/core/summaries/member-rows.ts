/** Records that gather others: a List's members and a care plan's activities each have a full row. */
import { asObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { conceptText } from "../text/concept-text";
import { valueText } from "../text/datatype-text";
import { distinctFlags, type Flag, flagsOfPart } from "../text/modifier-flags";
import { primitiveText } from "../text/primitive-text";
import { mayBeSomeoneElses, recordFlags } from "../text/resource-name";
import { upperFirst } from "../words/letter-case";
import { changeIn } from "./change-codes";
import { modelParts } from "./model-summary";
import { unwordedFactsOfPart } from "./remaining-facts";
import {
  completeSummary,
  type EntrySummary,
  FACTS_IN_ROW,
  type Group,
  markWorded,
  type Summarised,
  type SummaryParts,
} from "./summary-parts";

/** The groups that stay true of a record whatever doubt there is about the list that holds it. */
const WARNING_GROUPS: readonly (Group | undefined)[] = ["not-to-take", "ruled-out"];

/** What is said of a member in its list holds for its own members too. */
function within(summary: EntrySummary, flags: readonly Flag[], isWithdrawn: boolean): EntrySummary {
  const isHalted = isWithdrawn && summary.isOwnMedicine;
  const staysWarning = WARNING_GROUPS.includes(summary.group);
  return {
    ...summary,
    flags: distinctFlags([...summary.flags.filter((flag) => staysWarning || flag !== summary.standing), ...flags]),
    standing: staysWarning ? summary.standing : isHalted ? flags[0] : undefined,
    group: isHalted ? "not-to-take" : staysWarning ? summary.group : undefined,
    isAlert: summary.isAlert && !isWithdrawn,
    members: summary.members.map((member) => within(member, flags, isWithdrawn)),
  };
}

/** A member of a list that is in error, over or someone else's must not read as current, even on another page. */
function underContainer(linked: Summarised, word: string): (member: EntrySummary) => EntrySummary {
  const status = primitiveText(linked.resource.status);
  const isInForce = /^(current|active|)$/.test(status) && linked.resource.modifierExtension === undefined;
  if (isInForce && !mayBeSomeoneElses(linked)) return (member) => member;
  const { resourceType, subject, modifierExtension } = linked.resource;
  const flags = recordFlags({ ...linked, resource: { resourceType, status, subject, modifierExtension } });
  const inherited = flags.map(({ text, tone }) => ({ text: `${word}: ${text}`, tone }));
  return (member) => within(member, inherited, false);
}

/** A list's word on a medicine gives its group, unless the medicine's own record speaks against that. */
function withListFlag(member: EntrySummary, concept: JsonValue | undefined): EntrySummary {
  const change = changeIn(concept);
  const words = upperFirst(conceptText(concept));
  if (change?.group === "not-to-take") return within(member, [change.flag], true);
  if (change && member.isCurrentMedicine && !member.group) {
    return { ...member, group: change.group, standing: change.flag, flags: [...member.flags, change.flag] };
  }
  const flags: Flag[] = change ? [change.flag] : words ? [{ text: words, tone: "caution" }] : [];
  // Words that are not understood may say that it has ended.
  const isUnderstood = flags.length === 0 || change?.group === member.group;
  if (isUnderstood || !member.isOwnMedicine) return { ...member, flags: distinctFlags([...member.flags, ...flags]) };
  return within(member, flags, false);
}

function listedRow(entry: JsonObject, list: Summarised): EntrySummary[] {
  const target = list.memberRow(entry.item ?? {});
  if (!target) return [];
  const flags = flagsOfPart(entry, "List.entry", list);
  const flagged = withListFlag(target, entry.flag);
  const row = flags.length > 0 ? within(flagged, flags, entry.deleted === true) : flagged;
  const facts = unwordedFactsOfPart(list, entry, "List.entry", ["item", "flag"]);
  return [{ ...row, details: [...row.details, ...facts.map((fact) => `In the list – ${fact}`)] }];
}

function listParts(linked: Summarised): SummaryParts {
  const entries = objectsIn(linked.resource.entry);
  markWorded(linked, ...entries);
  return {
    ...modelParts(linked),
    members: entries.flatMap((entry) => listedRow(entry, linked)).map(underContainer(linked, "List")),
  };
}

const ACTIVITY = "CarePlan.activity";

function describedActivity(activity: JsonObject, plan: Summarised): EntrySummary {
  const detail = asObject(activity.detail) ?? {};
  const names = [
    ["code", conceptText(detail.code)],
    ["product", conceptText(detail.productCodeableConcept) || valueText(detail.productReference, "Reference", plan)],
    ["description", primitiveText(detail.description)],
  ] as const;
  const [naming = "", name = "Activity"] = names.find(([, text]) => text) ?? [];
  const facts = [
    ...unwordedFactsOfPart(plan, detail, `${ACTIVITY}.detail`, [naming]),
    ...unwordedFactsOfPart(plan, activity, ACTIVITY, [detail]),
  ];
  return completeSummary({
    headings: { table: ACTIVITY, name: "Activity", value: "Details", time: "When" },
    name,
    flags: flagsOfPart(activity, ACTIVITY, plan),
    value: facts.slice(0, FACTS_IN_ROW).join("; "),
    details: facts.slice(FACTS_IN_ROW),
  });
}

function activityRow(activity: JsonObject, plan: Summarised): EntrySummary[] {
  const reference = activity.reference ?? activity.plannedActivityReference;
  if (reference === undefined) return [describedActivity(activity, plan)];
  const target = plan.memberRow(reference);
  if (!target) return [];
  const flags = flagsOfPart(activity, ACTIVITY, plan);
  const row = flags.length > 0 ? within(target, flags, false) : target;
  const facts = unwordedFactsOfPart(plan, activity, ACTIVITY, ["reference", "plannedActivityReference"]);
  return [{ ...row, details: [...row.details, ...facts] }];
}

function carePlanParts(linked: Summarised): SummaryParts {
  const activities = objectsIn(linked.resource.activity);
  markWorded(linked, ...activities);
  return {
    ...modelParts(linked),
    members: activities.flatMap((activity) => activityRow(activity, linked)).map(underContainer(linked, "Plan")),
  };
}

const SECTION = "Composition.section";

function sectionRow(section: JsonObject, composition: Summarised): EntrySummary {
  const subsections = objectsIn(section.section);
  const title = primitiveText(section.title);
  const worded = [title ? "title" : "code", "text", "entry", ...subsections];
  return completeSummary({
    headings: { table: SECTION, name: "Section", value: "Text", time: "When" },
    name: title || conceptText(section.code) || "Section",
    value: valueText(section.text, "Narrative", composition),
    flags: flagsOfPart({ ...section, section: [] }, SECTION, composition),
    details: unwordedFactsOfPart(composition, section, SECTION, worded),
    members: [
      ...objectsIn(section.entry).flatMap((reference) => composition.memberRow(reference) ?? []),
      ...subsections.map((subsection) => sectionRow(subsection, composition)),
    ],
  });
}

/** Another document, which a section lists as an entry. */
function compositionParts(linked: Summarised): SummaryParts {
  const sections = objectsIn(linked.resource.section);
  markWorded(linked, ...sections);
  return { ...modelParts(linked), members: sections.map((section) => sectionRow(section, linked)) };
}

const GATHERERS = { CarePlan: carePlanParts, Composition: compositionParts, List: listParts };

/** For a type that has no kind. */
export function plainParts(linked: Summarised): SummaryParts {
  return (lookUp(GATHERERS, primitiveText(linked.resource.resourceType)) ?? modelParts)(linked);
}
