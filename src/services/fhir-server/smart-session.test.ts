import { describe, expect, test } from "vitest";
import { answering, lastToken, rewriting, when } from "../../../e2e/support/demo-faults";
import { answerAt, beginLaunch, signIn } from "../../../e2e/support/demo-sign-in";
import { launchBeforeEach } from "../../../e2e/support/demo-unit";
import { jsonAnswer } from "../../../scripts/demo/fhir-service";
import { writeJson } from "../../core/document/read-write";
import { validate } from "../../core/index";
import { DISCHARGE_SUMMARY } from "../../core/templates/templates";
import { Chart } from "./chart";
import { FhirServer } from "./fhir-server";
import { launchDocument } from "./launch-document";
import { listedServersIn } from "./listed-servers";
import { SmartSession } from "./smart-session";
import { finishSignIn } from "./smart-sign-in";

const now = launchBeforeEach();
const readPatient = () => now.chart.server.read("Patient/robin");
const speaking = (fhirVersion: string) =>
  answering(({ path }) => path === "metadata", jsonAnswer(200, { fhirVersion }));

describe("signing in", () => {
  test("asks with PKCE, the audience and a long state", async () => {
    const query = new URL((await beginLaunch(now.demo, "robin")).url).searchParams;
    expect(query.get("code_challenge_method")).toBe("S256");
    expect(query.get("aud")).toBe(now.demo.fhirBase);
    expect(query.get("state")).toHaveLength(32);
  });

  test("refuses a server without PKCE", async () => {
    now.demo.fhir.front = rewriting((body) => body.replace('"S256"', '"plain"'));
    await expect(beginLaunch(now.demo, "robin")).rejects.toThrow("PKCE");
  });

  test("refuses a sign-in page that is no secure address", async () => {
    now.demo.fhir.front = rewriting((body) => body.replace(/"http:[^"]*\/auth"/, '"about:blank"'));
    await expect(beginLaunch(now.demo, "robin")).rejects.toThrow("no secure address");
  });

  test("refuses the answer to another sign-in, and passes on a refusal", async () => {
    const [first, second] = [await beginLaunch(now.demo, "robin"), await beginLaunch(now.demo, "sasha")];
    await expect(finishSignIn(first.state, await answerAt(now.demo, second.url))).rejects.toThrow("does not belong");
    await expect(finishSignIn(second.state, await answerAt(now.demo, second.url))).rejects.toThrow("already used");
  });

  test.each([
    ["{}", "list named"],
    ['{"servers":[{"iss":"http://ehr.invalid/fhir","clientId":"a"}]}', "https"],
    ['{"servers":[{"iss":"https://ehr.invalid/fhir"}]}', "clientId"],
  ])("says what is wrong with the config %s", (text, cause) => expect(() => listedServersIn(text)).toThrow(cause));
});

describe("the launch's document", () => {
  test("is valid, and holds the patient, the user, the encounter and their hospital", async () => {
    const text = writeJson(now.document);
    const [{ resource: composition }, ...others] = JSON.parse(text).entry;
    const at = (path: string) => `${now.demo.fhirBase}/${path}`;
    expect(composition).toMatchObject({
      subject: { reference: at("Patient/robin") },
      author: [{ reference: at("Practitioner/sample") }],
      encounter: { reference: at("Encounter/robin-stay") },
    });
    expect(others.map(({ fullUrl }) => fullUrl)).toContain(at("Organization/hospital"));
    const errors = (await validate(text)).filter(({ severity }) => severity === "error");
    expect(errors.filter(({ path }) => !path.includes(".section["))).toEqual([]);
  });

  test("leaves out another patient's encounter, and another server's user", async () => {
    const context = { encounterId: "sasha-stay", user: `${now.stranger.origin}/fhir/Practitioner/sample` };
    const text = writeJson(await launchDocument(now.chart, context, DISCHARGE_SUMMARY));
    expect(text).not.toMatch(/sasha|Practitioner/);
    expect(now.strangerCalls).toEqual([]);
  });

  test.each([
    ["3.0.2", "STU3"],
    ["4.3.0", "R4B"],
    ["5.0.0", "R5"],
  ])("is in the version of a server that speaks %s", async (release, version) => {
    now.demo.fhir.front = speaking(release);
    const chart = await Chart.open(new FhirServer(now.session), "robin");
    expect((await launchDocument(chart, now.session, DISCHARGE_SUMMARY)).version).toBe(version);
  });

  test("is not made for a version that the composer lacks", async () => {
    now.demo.fhir.front = speaking("1.0.2");
    await expect(Chart.open(new FhirServer(now.session), "robin")).rejects.toThrow("speaks FHIR 1.0.2");
  });
});

describe("the token", () => {
  test("is refreshed once for several requests", async () => {
    const old = lastToken(now.demo);
    await now.demo.signIn.expireAccessToken(old);
    await Promise.all([readPatient(), readPatient(), readPatient()]);
    expect(new Set(now.demo.fhir.calls.flatMap(({ headers }) => headers.authorization ?? [])).size).toBe(2);
  });

  test("asks for a new sign-in where no refresh was granted", async () => {
    const server = new FhirServer(new SmartSession(await signIn(now.demo, "robin", "openid patient/*.rs"), () => {}));
    await server.read("Patient/robin");
    await now.demo.signIn.expireAccessToken(lastToken(now.demo));
    await expect(server.read("Patient/robin")).rejects.toMatchObject({ kind: "signed-out" });
  });

  test("is renewed only by a sign-in for the same patient", async () => {
    await now.demo.signIn.revokeAll();
    await expect(readPatient()).rejects.toMatchObject({ kind: "signed-out" });
    const other = await signIn(now.demo, "sasha");
    expect(() => now.session.renewWith(other)).toThrow("another patient");
    await expect(readPatient()).rejects.toMatchObject({ kind: "signed-out" });
    now.session.renewWith(await signIn(now.demo, "robin"));
    expect(await readPatient()).toMatchObject({ id: "robin" });
  });

  test("follows no link and no redirect to another origin", async () => {
    const { origin } = now.stranger;
    const { server } = now.chart;
    now.demo.fhir.front = when(
      ({ path }) => path === "Patient/robin",
      async () => ({ status: 307, body: "", headers: { Location: `${origin}/moved` } }),
    );
    const attempts = [
      readPatient,
      () => server.page(`${origin}/fhir/Observation?page=2`),
      () => server.page(`${origin.replace("http:", "")}/fhir/Observation`),
      () => server.page(`${new URL(server.base).origin}@${new URL(origin).host}/`),
      () => server.read(`${origin}/fhir/Patient/robin`),
      () => now.session.fetch(origin),
    ];
    for (const attempt of attempts) await expect(attempt()).rejects.toMatchObject({ kind: "elsewhere" });
    expect(now.strangerCalls).toEqual([]);
  });
});
