/** Faults to put in front of the demo's FHIR server. */
import type { FhirAnswer, FhirCall, Front } from "../../scripts/demo/fhir-service";
import type { Demo } from "../../scripts/demo/start-demo";

type Matcher = (call: FhirCall) => boolean;

export const isPost: Matcher = ({ method }) => method === "POST";
export const isSearchOf =
  (type: string): Matcher =>
  ({ method, path }) =>
    method === "GET" && path.startsWith(`${type}?`);

export const when =
  (matches: Matcher, fault: Front): Front =>
  (call, pass) =>
    matches(call) ? fault(call, pass) : pass(call);

export const answering = (matches: Matcher, answer: FhirAnswer): Front => when(matches, async () => answer);

/** The server does the work, and the connection breaks before it can say so. */
export const losingAnswer: Front = async (call, pass) => void (await pass(call));

export const neverAnswering: Front = () => new Promise(() => {});

export const rewriting =
  (change: (body: string) => string): Front =>
  async (call, pass) => {
    const answer = await pass(call);
    return { ...answer, body: change(answer.body) };
  };

/** Medplum keeps numbers as JavaScript does, so the laboratory's spelling is put back on the way out. */
export const spellingCreatinine: Front = rewriting((body) => body.replaceAll('"value":1.1,', '"value":1.10,'));

export const lastToken = ({ fhir }: Demo): string =>
  String(fhir.calls.findLast(({ headers }) => headers.authorization)?.headers.authorization).replace("Bearer ", "");
