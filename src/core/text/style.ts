/** How text is to look where it is shown. */
export interface Look {
  readonly color: boolean;
  /** The columns that a line may take. */
  readonly width: number;
}

const CODES = { heading: "1;4", name: "1;36", error: "1;31", warning: "1;33" };

/** Wraps text in the terminal codes for its part, if the look has colour. */
export function paint(look: Look, part: keyof typeof CODES, text: string): string {
  return look.color && text ? `\x1b[${CODES[part]}m${text}\x1b[0m` : text;
}
