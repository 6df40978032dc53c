/** A word that must be read together with a record's name. */

export type Tone = "neutral" | "notable" | "caution" | "danger";

export interface Flag {
  readonly text: string;
  readonly tone: Tone;
}
