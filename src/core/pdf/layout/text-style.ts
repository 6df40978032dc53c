/** How text looks on the page. Sizes are in points. */

export const COLOURS = {
  ink: "#17212b",
  muted: "#566573",
  accent: "#0c6470",
  danger: "#a8231b",
  caution: "#7a4b00",
  band: "#f0f5f6",
  hairline: "#dde3e8",
  rule: "#c3ccd4",
} as const;

export type Face = "regular" | "bold" | "italic" | "boldItalic" | "mono";

export interface TextStyle {
  readonly size: number;
  readonly colour: string;
  readonly highlight?: string;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isMono?: boolean;
  readonly isUnderlined?: boolean;
  readonly isOverlined?: boolean;
  readonly isStruck?: boolean;
  readonly isCapitals?: boolean;
  readonly shift?: "super" | "sub";
  readonly href?: string;
  readonly language?: string;
  readonly align?: "left" | "center" | "right";
  readonly keeps?: "lines" | "spaces";
}

export const BODY: TextStyle = { size: 9.5, colour: COLOURS.ink };
export const SMALL_PRINT: TextStyle = { size: 8.25, colour: COLOURS.muted };
export const LABEL: TextStyle = { size: 8, colour: COLOURS.ink, isBold: true, isCapitals: true };

/** The space that is added after each letter. */
export const trackingOf = ({ isCapitals, size }: TextStyle): number => (isCapitals ? size * 0.04 : 0);

/** What the layout needs to know of the fonts. */
export interface Typeface {
  /** The face that has the character. */
  faceFor(character: string, style: TextStyle): Face;
  widthOf(text: string, face: Face, size: number): number;
}
