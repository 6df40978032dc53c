/** A row's flags. They are made among the texts, since every name of a record carries them too. */
export { type Flag, modifierFlags, statusCodes, type Tone } from "../text/modifier-flags";
