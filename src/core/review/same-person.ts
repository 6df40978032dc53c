/** Whether a record is about the document's patient. Files repeat a Patient, so another record need not be another person. */
import { type JsonObject, objectsIn } from "../json/json-value";
import { kinshipOf } from "../text/kinship";
import type { Kinship, LinkedResource } from "../text/linked-resource";

const aboutWhom = ({ resource }: LinkedResource): JsonObject | undefined =>
  objectsIn(resource.patient ?? resource.subject)[0];

/** A record that names nobody is taken to be about the document's patient. */
export function whoseRecord(record: LinkedResource, composition: LinkedResource): Kinship["likeness"] {
  const about = aboutWhom(record);
  const isNamed = about?.reference ?? about?.identifier ?? about?.display;
  if (!about || !isNamed || !aboutWhom(composition) || record.surroundings?.isOwn("subject", about)) return "same";
  return kinshipOf(about, record, composition).likeness;
}
