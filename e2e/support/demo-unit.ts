/** For a Vitest file: the demo's servers, and before each test a fresh launch on Robin's chart. */
import { afterAll, beforeAll, beforeEach } from "vitest";
import { type Loopback, listenOnLoopback } from "../../scripts/demo/loopback";
import { type Demo, startDemo } from "../../scripts/demo/start-demo";
import type { ClinicalDocument } from "../../src/core/document/clinical-document";
import { DISCHARGE_SUMMARY } from "../../src/core/templates/templates";
import { Chart } from "../../src/services/fhir-server/chart";
import { FhirServer } from "../../src/services/fhir-server/fhir-server";
import { launchDocument } from "../../src/services/fhir-server/launch-document";
import { SmartSession } from "../../src/services/fhir-server/smart-session";
import { signIn } from "./demo-sign-in";

export interface Launched {
  demo: Demo;
  session: SmartSession;
  chart: Chart;
  document: ClinicalDocument;
  /** Another origin, which no request should reach. */
  stranger: Loopback;
  strangerCalls: string[];
}

export function launchBeforeEach(): Launched {
  const launched = { strangerCalls: [] } as Launched;
  beforeAll(async () => {
    launched.demo = await startDemo();
    launched.stranger = await listenOnLoopback();
    launched.stranger.serve((request, response) => {
      launched.strangerCalls.push(String(request.url));
      response.end("{}");
    });
  }, 300_000);
  afterAll(() => Promise.all([launched.demo.stop(), launched.stranger.stop()]));
  beforeEach(async () => {
    await launched.demo.fhir.reset();
    launched.strangerCalls.length = 0;
    launched.session = new SmartSession(await signIn(launched.demo, "robin"), () => {});
    launched.chart = await Chart.open(new FhirServer(launched.session), "robin");
    launched.document = await launchDocument(launched.chart, launched.session, DISCHARGE_SUMMARY);
  }, 120_000);
  return launched;
}
