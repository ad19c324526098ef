/**
 * A script runs `program --completion=words -- WORD...`, with the words up to the cursor and without quoting.
 * Each line of the answer has three fields, separated by tabs:
 *
 *     word       VALUE  DESCRIPTION
 *     more       VALUE                the word on the next line is not finished, and gets no space
 *     file       LEAD   EXTENSIONS    paths apply, after LEAD; EXTENSIONS is empty, or a list like `.yml/.yaml`
 *     directory  LEAD                 the same, for folders
 *
 * Scripts ignore any other line, such as a banner. Users install copies of the scripts, so this can only grow by new
 * kinds of line, or in a field that was empty. A script that does its own matching sets WEAVER_COMPLETION to `loose`,
 * and then also gets words that do not start with what was typed.
 */
export const CALLBACK = "--completion=words";

/** The name of a program's shell function. Other characters go by their codes, so that `g++` and `g--` differ. */
export function functionName(program: string): string {
  return `_weaver_${program.replace(/[^a-z\d]/giu, (other) => (other === "-" ? "_" : `_X${other.codePointAt(0)}_`))}`;
}

/** Whether a program's name means only itself in every shell. An exact name may not. */
export function isPlain(program: string): boolean {
  return /^\w[\w.+-]*$/.test(program);
}

/** Shell code in a template: backslashes stay, and `@{` stands for `${`. */
export function shell(pieces: TemplateStringsArray, ...values: string[]): string {
  return pieces.raw.map((piece, position) => piece.replaceAll("@{", "${") + (values[position] ?? "")).join("");
}

/** Any text as one word of a POSIX shell. */
export function singleQuote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
