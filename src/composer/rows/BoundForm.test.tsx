// @vitest-environment jsdom

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { act, cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { setEntryValue } from "../../core/document/entry-edits";
import { findEntry } from "../../core/document/links";
import { loadGuide } from "../../core/guide/profile-guide";
import { Unsettled } from "../../core/json/json-value";
import { settle } from "../../core/json/settle";
import { UCUM } from "../../core/model/versions";
import { readProfiles } from "../../core/profiles/read-profiles";
import { freshDocument, withRow } from "../../core/testing/documents";
import { HANDOVER, siteDefinitions } from "../../core/testing/site-profile";
import { box } from "../../forms/testing/render-form";
import { settingsInMemory } from "../../services/storage/settings-store";
import { arrangeNotes, NO_CHECKS } from "../state/check-results";
import { HostContext } from "../state/host";
import { ComposerStore } from "../state/store";
import { StoreContext } from "../state/use-store";
import { BoundForm } from "./BoundForm";

/** Each drawing of a form's root, and of a field by its label. */
const seen = vi.hoisted(() => ({ drawn: [], hookForm: undefined }));

vi.mock("react-hook-form", async (original) => {
  const actual = await original();
  const useForm = (options) => {
    seen.drawn.push("root");
    seen.hookForm = actual.useForm(options);
    return seen.hookForm;
  };
  return { ...actual, useForm };
});

vi.mock("../../forms/layout/FieldHeader", async (original) => {
  const actual = await original();
  const FieldHeader = (props) => {
    seen.drawn.push(props.field.label);
    return <actual.FieldHeader {...props} />;
  };
  return { ...actual, FieldHeader };
});

const mg = (value) => ({ value, unit: "mg", system: UCUM, code: "mg" });
const step = (sequence, amount) => ({ sequence, doseAndRate: [{ doseQuantity: mg(amount) }] });
const notes = (...texts) => ({ note: texts.map((text) => ({ text })) });
const unreadDose = [{ doseAndRate: [{ doseQuantity: new Unsettled("lots", "Give a number.") }] }];
const DOSE = "#/dosageInstruction/0/doseAndRate/0/dose";
const pause = (ms = 0) => act(() => new Promise((resolve) => setTimeout(resolve, ms)));
const key = (control, value) => fireEvent.change(control, { target: { value } });
const stateOf = (name) => seen.hookForm.getFieldState(name);
const description = (control) => document.getElementById(control.getAttribute("aria-describedby")).textContent;

async function openForm(content = {}, { type = "MedicationRequest", faults = [], request } = {}) {
  const [first, entry] = await withRow(await freshDocument(), "Discharge medications", type, {});
  const store = new ComposerStore(first);
  const set = (path, value) => act(() => store.edit(setEntryValue(entry.key, path, value)));
  const check = (...found) => {
    const asNote = ([message, path, severity = "error"]) => ({
      severity,
      rule: "x",
      message,
      where: { ...entry, path },
    });
    act(() => store.setChecks({ ...NO_CHECKS, ...arrangeNotes(found.map(asNote)) }));
  };
  const ask = (path) => act(() => store.show({ request: { target: "form", focus: "start", path } }));
  for (const [name, value] of Object.entries(content)) set([name], value);
  check(...faults);
  if (request) ask(request.path);

  // What jsdom lacks.
  vi.stubGlobal("CSS", { escape: (text) => text.replace(/[^\w-]/g, "\\$&") });
  Element.prototype.scrollIntoView = () => {};
  const client = new QueryClient();
  render(
    <QueryClientProvider client={client}>
      <StoreContext value={store}>
        <HostContext value={{ settings: settingsInMemory() }}>
          <BoundForm id="form" label="Form" of={{ kind: "entry", key: entry.key }} />
        </HostContext>
      </StoreContext>
    </QueryClientProvider>,
  );
  onTestFinished(cleanup);
  await waitFor(() => expect(client.isFetching()).toBe(0), { timeout: 60_000, interval: 5 });
  await pause();

  const user = userEvent.setup();
  return {
    store,
    user,
    set,
    check,
    ask,
    saved: () => settle(findEntry(store.document, entry.key).resource),
    async choose(button, item) {
      await user.click(screen.getByRole("button", { name: button }));
      await user.click(screen.getByRole("menuitem", { name: item }));
    },
    async drawnBy(label, keys) {
      await user.click(box(label));
      await pause();
      seen.drawn.length = 0;
      await user.keyboard(keys);
      await pause();
      return [...new Set(seen.drawn)];
    },
  };
}

describe("a key", () => {
  test.each([
    ["Medicine", "Fictamol"],
    ["Dose", "1-2 mg"],
    ["Route", "oral"],
    ["Note 2", " more"],
  ])("in %s draws no other field, and not the root", async (label, keys) => {
    const form = await openForm(notes("A", "B"));
    expect(await form.drawnBy(label, keys)).toEqual([label]);
  });

  test("in one step of a taper draws no other, and still reaches the directions", async () => {
    const form = await openForm({ dosageInstruction: [step(1, 40), { sequence: 2, route: { text: "oral" } }] });
    const second = screen.getAllByLabelText("Dose")[1];
    await form.user.type(second, "2");
    seen.drawn.length = 0;
    key(second, "20 mg");
    expect(seen.drawn).toEqual(["Dose"]);
    expect(screen.getByLabelText("Directions").textContent).toBe("40 mg, then 20 mg - oral");
  });

  test("under a profile that loads late draws no other field, be it the profile's blank one", async () => {
    const form = await openForm({ meta: { profile: [HANDOVER] } }, { type: "Composition" });
    const guide = await loadGuide([HANDOVER], form.store.document.model, await readProfiles(siteDefinitions()));
    act(() => form.store.setGuide(guide));
    await screen.findByRole("option", { name: "Ward staff only" });
    // The first edit brings the profile's preset.
    await form.user.type(box("Title"), "a");
    expect(box("Kind of document").value).toBe("Ward handover");
    expect(await form.drawnBy("Title", "b")).toEqual(["Title"]);
    await form.user.selectOptions(box("Who may read it"), "Ward staff only");
    expect(form.saved()).toMatchObject({ title: "ab", extension: [{ valueCoding: { code: "ward" } }] });
  });

  test("in a linked record draws its name in the link, and no other field of either form", async () => {
    const form = await openForm({ performer: [new Unsettled()] }, { type: "Observation" });
    await form.user.type(box("Performed by"), "Sam Sample{ArrowDown}{Enter}");
    await form.user.click(screen.getByRole("button", { name: "Edit: Performed by" }));
    const fields = (await form.drawnBy("Family name", "s")).filter((name) => name !== "root");
    expect(fields.sort()).toEqual(["Family name", "Performed by"]);
    expect(box("Performed by").value).toBe("Sam Samples");
  });
});

describe("no old value is written back", () => {
  test("by keys that alternate between two boxes of one schedule with no pause", async () => {
    const form = await openForm();
    const [often, duration] = [box("How often"), box("For")];
    act(() => {
      for (const count of [2, 3, 4]) {
        key(duration, `${count} days`);
        key(often, `${count} times a day`);
      }
    });
    expect(form.saved().dosageInstruction[0].timing.repeat).toMatchObject({
      frequency: 4,
      boundsDuration: { value: 4 },
    });
  });

  test("by a box that was not drawn when its neighbour was typed in and undone", async () => {
    const form = await openForm({ dosageInstruction: [step(1, 40)] });
    await form.user.type(box("Route"), "odd");
    act(() => form.store.undo());
    expect(box("Route").value).toBe("");
    await form.user.type(box("Dose"), "{Home}1");
    expect(form.saved().dosageInstruction).toEqual([{ ...step(1, 140), text: "140 mg" }]);
  });

  test("after an undo between two keys", async () => {
    const form = await openForm(notes("A"));
    await form.user.type(box("Note"), "bc");
    act(() => form.store.undo());
    await form.user.keyboard("d");
    expect(form.saved().note).toEqual([{ text: "Ad" }]);
  });

  test("over a host's change that the box does not show", async () => {
    const form = await openForm({ dosageInstruction: [step(1, 4)] });
    await form.user.type(box("Dose"), "{Home}1");
    form.set(["dosageInstruction", 0, "doseAndRate", 0, "doseQuantity", "id"], "from-host");
    await form.user.keyboard("2");
    expect(form.saved().dosageInstruction[0].doseAndRate[0].doseQuantity).toEqual({ ...mg(124), id: "from-host" });
  });

  test("to the position that a row had, or for a row that has gone", async () => {
    const form = await openForm(notes("A", "B", "C"));
    const [first, second] = [box("Note"), box("Note 2")];
    act(() => {
      form.set(["note", 0], undefined);
      key(second, "Bb");
      key(first, "Aa");
    });
    expect(form.saved().note).toEqual([{ text: "Bb" }, { text: "C" }]);
  });

  test("by a row's menu, though typing in the other rows has not drawn it", async () => {
    const form = await openForm(notes("A", "B", "C"));
    await form.user.type(box("Note 3"), "c");
    await form.choose("Options for Note", "Remove");
    await form.user.type(box("Note"), "b");
    await form.choose("Options for Note 2", "Move up");
    expect(form.saved().note).toEqual([{ text: "Cc" }, { text: "Bb" }]);
  });
});

describe("react-hook-form", () => {
  test("holds the typed text under the element's path, until the box is left and so touched", async () => {
    const form = await openForm();
    await form.user.type(box("Dose"), "1,5-2 mg");
    expect(seen.hookForm.getValues()).toMatchObject({ [DOSE]: "1,5-2 mg", "#/status": null });
    expect(stateOf(DOSE).isTouched).toBe(false);
    await form.user.tab();
    expect(seen.hookForm.getValues(DOSE)).toBeNull();
    expect([stateOf(DOSE).isTouched, stateOf("#/status").isTouched]).toEqual([true, false]);
  });

  test("keeps a parent's error apart from that of its child named type", async () => {
    const faults = [
      ["Of the whole.", ["identifier", 0]],
      ["Of the type.", ["identifier", 0, "type"]],
    ];
    const form = await openForm({ identifier: [{ value: "1" }] }, { faults });
    expect(stateOf("#/identifier/0").error).toMatchObject({ type: "error", message: "Of the whole." });
    expect(description(box("Kind of number"))).toBe("Of the type.");
    form.check(faults[1]);
    expect(stateOf("#/identifier/0").error).toBeUndefined();
    expect(description(box("Kind of number"))).toBe("Of the type.");
  });

  test("moves a row's typed text and touched state with it", async () => {
    const form = await openForm(notes("A", "B"));
    await form.user.click(box("Note"));
    await form.user.type(box("Note 2"), " ");
    form.set(["note"], notes("New", "A", "B").note);
    expect([0, 1, 2].map((index) => stateOf(`#/note/${index}/text`).isTouched)).toEqual([false, true, false]);
    expect(seen.hookForm.getValues()).toMatchObject({ "#/note/1/text": null, "#/note/2/text": "B " });
    await form.user.keyboard("b");
    expect(form.saved().note).toEqual(notes("New", "A", "B b").note);
  });

  test("moves a row's error with it, and forgets a row that has gone", async () => {
    const form = await openForm({ dosageInstruction: [step(1, 40), { sequence: 2, ...unreadDose[0] }] });
    await form.choose("Options for Step 1", "Remove");
    expect(description(box("Dose"))).toBe("Give a number.");
    expect(stateOf(DOSE).error.type).toBe("unread");
    expect(Object.keys(seen.hookForm.getValues()).filter((name) => name.includes("/1"))).toEqual([]);
  });

  test("has unread text as an error at once in an untouched box, and in a touched one only after the click", async () => {
    const form = await openForm();
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    form.set(["dosageInstruction"], unreadDose);
    expect(stateOf(DOSE).error).toMatchObject({ type: "unread", message: "Give a number." });
    key(box("Dose"), "more");
    fireEvent.blur(box("Dose"));
    expect(box("Dose").getAttribute("aria-invalid")).toBeNull();
    act(() => vi.advanceTimersByTime(1000));
    expect(box("Dose").getAttribute("aria-invalid")).toBe("true");
  });

  test("holds findings, of which only an error makes a box invalid", async () => {
    const form = await openForm();
    form.check(["Wrong.", ["status"]], ["Odd.", ["status"], "warning"], ["Odd too.", ["intent"], "warning"]);
    expect(stateOf("#/status").error.types).toMatchObject({ error: ["Wrong."], warning: ["Odd."] });
    expect([box("Status"), box("Intent")].map((one) => one.getAttribute("aria-invalid"))).toEqual(["true", null]);
    act(() => seen.hookForm.clearErrors("#/status"));
    expect([description(box("Status")), box("Status").getAttribute("aria-invalid")]).toEqual(["", null]);
  });

  test("hands a finding on to its field when that comes into view", async () => {
    const form = await openForm({}, { faults: [["No note.", ["note"]]] });
    expect(description(screen.getByLabelText("Form"))).toBe("No note.");
    await form.user.click(screen.getByRole("button", { name: "Add note" }));
    expect(description(screen.getByLabelText("Form"))).toBe("");
    expect(stateOf("#/note/0").error.message).toBe("No note.");
  });
});

describe("the focus", () => {
  const warning = ["Odd.", ["status"], "warning"];
  const unread = { dosageInstruction: unreadDose, ...notes("A") };

  test.each([
    ["unread text", unread, [warning, ["Wrong.", ["note", 0, "text"]]], undefined, "Dose"],
    ["the error that is first on the page", unread, [["Wrong.", ["intent"]]], undefined, "Intent"],
    ["the first field where nothing is wrong", {}, [warning], undefined, "Medicine"],
    ["the field that was asked for", unread, [], ["note", 0, "text"], "Note"],
  ])("of a row that opens goes to %s", async (_, content, faults, path, label) => {
    await openForm(content, { faults, request: { path } });
    await pause();
    expect(document.activeElement).toBe(box(label));
  });

  test("is not taken by an error that comes later, nor held by one", async () => {
    const form = await openForm({}, { request: {} });
    form.check(["Wrong.", ["status"]]);
    await pause();
    expect(document.activeElement).toBe(box("Medicine"));
    await form.user.type(box("Dose"), "lots{Tab}");
    await screen.findByRole("alert");
    await pause();
    expect(document.activeElement).toBe(box("Route"));
  });

  test("stays with typing that began before the first error was reached", async () => {
    const form = await openForm(unread);
    form.ask();
    key(box("Medicine"), "F");
    await pause();
    expect(document.activeElement).toBe(box("Medicine"));
  });
});
