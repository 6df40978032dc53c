import type { FhirVersion } from "../../core/model/definitions";
import { Model } from "../../core/model/model";
import { ProfileSet } from "../../core/profiles/profile-set";
import { validateResource } from "../../core/validation/validate";
import { type CheckReply, type CheckRequest, type Definitions, DeltaReader } from "./protocol";

function modelForChecks(version: FhirVersion, { structures, rules }: Definitions): Model {
  return new Model(version, {
    structures,
    details: {},
    extensions: async () => ({ default: { extensions: [], valueSets: {} } }),
    rules: async () => ({ default: rules }),
  });
}

/** The worker's side: returns what takes its requests, and answers them strictly in turn. */
export function answerChecks(reply: (message: CheckReply) => void): (request: CheckRequest) => void {
  const reader = new DeltaReader();
  const models = new Map<FhirVersion, Model>();
  let profiles: ProfileSet | undefined;
  let turn = Promise.resolve();
  const answer = async ({ delta, version, definitions, packages }: CheckRequest): Promise<void> => {
    try {
      if (definitions) models.set(version, modelForChecks(version, JSON.parse(definitions)));
      const model = models.get(version);
      if (!model) throw new Error(`The rules of FHIR ${version} were never received.`);
      if (packages && packages !== "same") profiles = new ProfileSet(model, JSON.parse(packages));
      const onProgress = (done: number, total: number): void => reply({ kind: "progress", done, total });
      const findings = await validateResource(reader.read(delta), model, onProgress, packages ? profiles : undefined);
      reply({ kind: "findings", findings });
    } catch (cause) {
      reply({ kind: "failure", message: cause instanceof Error ? cause.message : String(cause) });
    }
  };
  return (request) => {
    turn = turn.then(() => answer(request));
  };
}
