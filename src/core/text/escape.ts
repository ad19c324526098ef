// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const UNSAFE = /[\0-\x1f\x7f-\x9f\ud800-\udfff\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;

/** Makes text safe for a terminal: control and direction characters become visible escapes. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const named = "\t\n\r".indexOf(character);
    if (named >= 0) return `\\${"tnr"[named]}`;
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`;
  });
}

/** A word as it would be typed in a POSIX shell, or on Windows in cmd.exe. */
export function shellQuote(word: string): string {
  // There a backslash is text, unless it leads up to a quote.
  if (globalThis.process?.platform === "win32")
    return /^$|[\s"&|<>^]/.test(word) ? `"${word.replace(/"|\\(?=\\*("|$))/g, "\\$&")}"` : word;
  return /^[\w@%+=:,./\xa1-\u1fff\u2010-\u2027\u3001-\uffff-]+$/.test(word)
    ? word
    : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A value as it is, or in quotes where it would be unseen, or be lost in a list. */
export function legible(value: string): string {
  const escaped = escapeControls(value);
  return escaped !== value || /^$|^\s|[\s,]$/.test(value) ? `"${escaped}"` : value;
}

/** A terminal's code for a colour or a style. `split` puts the codes at the odd places. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the code starts with one
export const COLOR_CODE = /(\x1b\[[\d;:]*m)/g;

/** `escapeControls` for an author's text, whose line breaks are meant. Its colours are dropped, or kept and ended. */
export function escapeLines(text: string, color = false): string {
  const parts = text.split(COLOR_CODE);
  const safe = parts.map((part, at) =>
    at % 2 ? (color ? part : "") : part.split(/\r?\n/).map(escapeControls).join("\n"),
  );
  return safe.join("") + (color && parts.length > 1 && parts.at(-2) !== "\x1b[0m" ? "\x1b[0m" : "");
}
