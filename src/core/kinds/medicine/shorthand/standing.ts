/** Whether a medicine is new, changed, continued, on hold or stopped, by the words that say so. */
import { either, inOrder, type Parser, read } from "../../../reading/grammar";
import { meanings, words } from "../../../reading/words";
import type { State } from "../medicine-state";

export interface Standing {
  readonly state: State;
  /** It is an instruction, as "stop" is, and no report. After directions it may be meant for later. */
  readonly isOrder: boolean;
}

const orders = meanings({
  new: "start [taking|on]|begin|commence|initiate|add",
  continued: "continue [taking|on|with]|cont",
  restarted: "restart|resume|recommence",
  increased: "increase|uptitrate|up titrate|↑",
  reduced: "reduce|decrease|↓",
  changed: "change [from]|switch [from]",
  held: "[temporarily] (hold|withhold|suspend|pause)",
  stopped: "stop [taking|using]|discontinue|cease",
});

const reports = meanings<State>({
  new: "new|[newly] (started|commenced|initiated) [taking|on]|starting|added|newly prescribed",
  continued: "(continued|continues|continuing) [taking|to take|on|with]|unchanged|no change",
  restarted: "restarted|resumed|recommenced",
  increased: "increased|uptitrated|up titrated",
  reduced: "reduced|decreased",
  changed: "changed|switched [from]",
  held: "[temporarily] (holding|held|on hold|withholding|withheld|suspended|paused)|temporarily stopped",
  stopped: "(stopped|stopping) [taking|using]|discontinued|ceased|no longer (taking|takes|using|uses|on)",
  completed: "(completed|finished) [[a|the] course [of]]|course (completed|complete|finished)",
});

export const standing: Parser<Standing> = read(
  inOrder(
    words("[please|now|dose|(has|have) been|was|is]"),
    either(
      read(orders, (state): Standing => ({ state, isOrder: true })),
      read(reports, (state): Standing => ({ state, isOrder: false })),
    ),
  ),
  ([, own]) => own,
);

export const isChange = (state: State | undefined): boolean => /^(increased|reduced|changed)$/.test(state ?? "");
export const isNotTaken = (state: State | undefined): boolean => /^(held|stopped|completed)$/.test(state ?? "");

/** Words that may say it is not taken. They only decide which answer comes first. */
export const DENIAL: RegExp = /^(not?|never|off|was|used|previously)$/;

const LABELS: Readonly<Record<State, string>> = {
  ...{ new: "New", continued: "Continued", restarted: "Restarted" },
  ...{ increased: "Changed", reduced: "Changed", changed: "Changed" },
  ...{ held: "On hold", stopped: "Stopped", completed: "Completed" },
};

export const standingLabel = (state: State | undefined): string => (state ? LABELS[state] : "Taken");
