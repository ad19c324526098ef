/** One word of a line, without its quotes. */
export interface SplitWord {
  readonly text: string;
  readonly quoted: boolean;
}

/** The words of a line. If a quote is left open, `unclosed` is that quote and the words stop before it. */
export interface Split {
  readonly words: SplitWord[];
  readonly unclosed?: string;
}

/**
 * Splits a line at white space. Single or double quotes group, `#` at the start of a word starts a comment, and a
 * backslash is an ordinary character.
 */
export function splitLine(line: string): Split {
  const words: SplitWord[] = [];
  let open = false;
  for (const [piece, space, double, single] of line.matchAll(/(\s+)|"([^"]*)"|'([^']*)'|[^\s"']+|["']/g)) {
    if (space) {
      open = false;
      continue;
    }
    if (!open && piece[0] === "#") break;
    const before = open ? words.pop() : undefined;
    if (piece === '"' || piece === "'") return { words, unclosed: piece };
    const inside = double ?? single;
    words.push({ text: (before?.text ?? "") + (inside ?? piece), quoted: before?.quoted || inside !== undefined });
    open = true;
  }
  return { words };
}
