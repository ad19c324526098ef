/** Styles for the parts of help and messages. Each is used only where there is colour, in place of the usual one. */
export interface Theme {
  readonly heading?: ((text: string) => string) | undefined;
  /** The program's name, and those of commands and options. */
  readonly name?: ((text: string) => string) | undefined;
  /** What stands for a value. It looks like a name unless set. */
  readonly value?: ((text: string) => string) | undefined;
  /** A fact in brackets. */
  readonly note?: ((text: string) => string) | undefined;
  /** The word that starts a mistake, and the marks under the line. */
  readonly error?: ((text: string) => string) | undefined;
}

/** How text is to look where it is shown. */
export interface Look {
  readonly color: boolean;
  /** The columns that a line may take. */
  readonly width: number;
  readonly theme?: Theme | undefined;
}

const CODES = { heading: "1;4", name: "1;36", value: "1;36", note: "", error: "1;31", warning: "1;33" };

/** Styles text for its part, if the look has colour. */
export function paint({ color, theme }: Look, part: keyof typeof CODES, text: string): string {
  if (!color || !text) return text;
  const own = part === "warning" ? undefined : theme?.[part];
  return own ? own(text) : CODES[part] ? `\x1b[${CODES[part]}m${text}\x1b[0m` : text;
}
