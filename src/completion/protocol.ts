/**
 * A script runs `program --completion=words -- WORD...`, with the words up to the cursor and without quoting.
 * Each line of the answer has three fields, separated by tabs:
 *
 *     word       VALUE  DESCRIPTION
 *     file       LEAD                 the shell's own file completion applies, after LEAD
 *     directory  LEAD                 the same, for folders
 *
 * Scripts ignore any other line, such as a banner. Users install copies of the scripts, so this cannot change.
 */
export const CALLBACK = "--completion=words";

/** The name of a program's shell function. Program names are kebab-case, so they need no quoting. */
export function functionName(program: string): string {
  return `_weaver_${program.replace(/\W/g, "_")}`;
}

/** Shell code in a template: backslashes stay, and `@{` stands for `${`. */
export function shell(pieces: TemplateStringsArray, ...values: string[]): string {
  return pieces.raw.map((piece, position) => piece.replaceAll("@{", "${") + (values[position] ?? "")).join("");
}
