/** `plain` and `ansi` are for a terminal, without and with colour. `man` is roff source. */
export type ManualFormat = "plain" | "ansi" | "markdown" | "html" | "man";

/** How much a manual says. Each level adds to the one before. */
export type ManualVerbosity = "terse" | "short" | "details" | "full";

/** The section of a man page: a digit from 1 to 9, which letters may follow, as in `8` or `"1ssl"`. */
export type ManSection = number | string;

/** The settings of `renderManual`. */
export interface ManualSettings {
  readonly format: ManualFormat;
  /** `"full"` unless set. */
  readonly verbosity?: ManualVerbosity | undefined;
  /** Keeps the commands that hold this text, in any case, and highlights it. Not a regular expression. */
  readonly search?: string | undefined;
  /** For the format `man`. 1 unless set. */
  readonly section?: ManSection | undefined;
}

export const FORMATS: readonly ManualFormat[] = ["plain", "ansi", "markdown", "html", "man"];

/** From the least to the most. */
export const VERBOSITIES: readonly ManualVerbosity[] = ["terse", "short", "details", "full"];

/** Keeps items only if the manual has at least the verbosity that they need. */
export function from<T>(least: ManualVerbosity, verbosity: ManualVerbosity, items: readonly T[]): readonly T[] {
  return VERBOSITIES.indexOf(verbosity) >= VERBOSITIES.indexOf(least) ? items : [];
}

/** A section as text, which is safe in roff and in a file's name. */
export function sectionOf(section: ManSection = 1): string {
  if (/^[1-9][a-z]*$/.test(String(section))) return String(section);
  throw new TypeError(`The manual's section must be a digit from 1 to 9, which letters may follow, as in "1ssl".`);
}
