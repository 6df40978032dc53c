/** One patient's records on a server. Servers may ignore a search parameter, so whose a record is, is checked here. */
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { referenceText } from "../../core/document/linked-entry";
import { referencesIn } from "../../core/document/references";
import { asString, type JsonObject, objectsIn } from "../../core/json/json-value";
import { loadModel, type Model } from "../../core/model/model";
import { type FhirServer, typeAndIdOf } from "./fhir-server";
import { isSamePatient } from "./same-patient";
import { isDeclined } from "./server-error";

const OWNER_ELEMENTS = ["subject", "patient", "beneficiary"];
const PEOPLE_AND_PLACES = /^(Practitioner|PractitionerRole|RelatedPerson|Organization|Location)\//;
/** An encounter leads to its diagnoses, which the author did not pick and may not want to send. */
const LEADS_ONLY_TO_PEOPLE = /^(Patient|Encounter|EpisodeOfCare)\//;
/** Whole documents and files, and lists of other patients. */
const NEVER_BROUGHT = /^(Patient|Person|Group|Binary|Bundle|Composition)\//;
const READS_AT_ONCE = 6;
const MOST_REFERRED = 2000;

export class Chart {
  readonly #records = new Map<string, Promise<JsonObject | undefined>>();

  private constructor(
    readonly server: FhirServer,
    readonly model: Model,
    readonly patient: JsonObject,
  ) {}

  static async open(server: FhirServer, patientId: string | undefined): Promise<Chart> {
    if (!patientId)
      throw new Error("No patient's chart is open, because no patient with an id on the server was given.");
    const [model, patient] = await Promise.all([server.version().then(loadModel), server.read(`Patient/${patientId}`)]);
    return new Chart(server, model, patient);
  }

  addressOf(resource: JsonObject): string {
    return `${this.server.base}/${typeAndIdOf(resource)}`;
  }

  isPatient(reference: string | undefined): boolean {
    return this.server.locate(reference)?.typeAndId === typeAndIdOf(this.patient);
  }

  isAbout(document: ClinicalDocument): boolean {
    return isSamePatient(document, this.patient, this.server.base);
  }

  /** Throws unless the document is about this patient. */
  requireOwn(document: ClinicalDocument): void {
    if (this.isAbout(document)) return;
    throw new Error(
      "This document is not about the patient whose chart is open, so nothing can pass between the two. " +
        "Compare its patient's name, birth date and identifiers with the chart.",
    );
  }

  /** Throws unless the document is in the server's version. */
  requireVersion({ version }: ClinicalDocument): void {
    if (version === this.model.version) return;
    throw new Error(`This document is in FHIR ${version}, and the server speaks ${this.model.version}.`);
  }

  /** It names this patient as its own, and holds nothing about another. */
  owns(resource: JsonObject): boolean {
    return this.#ownersOf(resource).length > 0 && !this.#concernsAnother(resource);
  }

  /** Saves a request when another record refers to one that a search has brought. */
  remember(resource: JsonObject): void {
    this.#records.set(typeAndIdOf(resource), Promise.resolve(resource));
  }

  /** Absent for what is elsewhere, is withheld, or is about someone else. */
  async referred(reference: string | undefined): Promise<JsonObject | undefined> {
    const path = this.server.locate(reference)?.path;
    if (!path || NEVER_BROUGHT.test(path)) return undefined;
    const record = this.#records.get(path) ?? this.#read(path);
    this.#records.set(path, record);
    return record;
  }

  /** Everything that the resources lead to, nearest first. */
  async referredBy(resources: readonly JsonObject[]): Promise<JsonObject[]> {
    const seen = new Set(resources.map(typeAndIdOf));
    const waiting: string[] = [];
    const follow = (resource: JsonObject): void => {
      for (const { path, reference } of referencesIn(resource)) {
        const target = path.at(-1) === "reference" ? this.server.locate(reference)?.typeAndId : undefined;
        if (!target || seen.has(target)) continue;
        if (LEADS_ONLY_TO_PEOPLE.test(typeAndIdOf(resource)) && !PEOPLE_AND_PLACES.test(target)) continue;
        seen.add(target);
        waiting.push(reference);
      }
    };
    resources.forEach(follow);
    const found: JsonObject[] = [];
    while (waiting.length > 0) {
      if (found.length > MOST_REFERRED)
        throw new Error(`These lead to over ${MOST_REFERRED} other records. Pick fewer.`);
      const batch = await Promise.all(waiting.splice(0, READS_AT_ONCE).map((reference) => this.referred(reference)));
      for (const resource of batch.filter((item) => item !== undefined)) {
        found.push(resource);
        follow(resource);
      }
    }
    return found;
  }

  async #read(path: string): Promise<JsonObject | undefined> {
    try {
      const resource = await this.server.read(path);
      return this.#concernsAnother(resource) ? undefined : resource;
    } catch (error) {
      if (isDeclined(error)) return undefined;
      this.#records.delete(path);
      throw error;
    }
  }

  #ownersOf(resource: JsonObject): JsonObject[] {
    return OWNER_ELEMENTS.flatMap((name) => objectsIn(resource[name]));
  }

  #concernsAnother(resource: JsonObject): boolean {
    const inFocus = objectsIn(resource.focus).filter((focus) => /(^|\/)Patient\//.test(referenceText(focus) ?? ""));
    return (
      asString(resource.resourceType) === "Patient" ||
      [...this.#ownersOf(resource), ...inFocus].some((owner) => !this.isPatient(referenceText(owner))) ||
      objectsIn(resource.contained).some((inner) => this.#concernsAnother(inner))
    );
  }
}
