// Finds the variables of a `.env` file. Many tools share that file, so only a line that concerns ours can be at fault.
// `util.parseEnv` gives no line, and drops or joins the lines that it does not understand.
import { type Fault, lineAt } from "../read/decode.js";
import { afterQuote, noEntry } from "./phrases.js";

export interface Entry {
  readonly name: string;
  readonly line: number;
  /** The value with its quotes. One whose quotes do not enclose it starts with a space. */
  readonly written: string;
}

const PIECE =
  /[ \t\n]+|#[^\n]*|(?:export[ \t]+)?([\w.-]+)[ \t]*=(?:[ \t]*("[^"]*"|'[^']*'|`[^`]*`)[ \t]*(?:#[^\n]*)?(?=\n|$)|([^\n]*))|([^\n]+)/y;

/** The name that a line sets in another syntax. `NAME` alone sets nothing, and `NAME:Key=x` sets another. */
const OTHERWISE_SET =
  /^(?:\W*(?:export|setx?|setenv|declare|readonly|env)\W+(?:\w\s)?)?\W*(\w[\w.-]*)(?![\w.-]|\s*(?:#|$)|:[\w:]+=)/i;

/** Hands over the entries in order, and gives what leaves a wanted one in doubt. */
export function eachEntry(
  text: string,
  isWanted: (name: string) => boolean,
  take: (entry: Entry) => void,
): Fault | undefined {
  // A quote that is open at the end of its line. If it is `alone` there, nothing can say where the value ends.
  let open: { readonly quote: string; readonly line: number; readonly alone: boolean } | undefined;
  for (let at = 0, line = 1; at < text.length; ) {
    PIECE.lastIndex = at;
    const [whole = "", name, quoted, bare = "", other] = PIECE.exec(text) ?? [];
    const quote = /^[ \t]*(["'`])/.exec(bare)?.[1];
    const alone = quote !== undefined && bare.indexOf(quote) === bare.lastIndexOf(quote);
    if (name && isWanted(name) && (open?.alone || alone))
      return { reason: afterQuote(), line: open?.alone ? open.line : line };
    if (other && !open && (other.startsWith("```") || isWanted(OTHERWISE_SET.exec(other.slice(0, 300))?.[1] ?? "")))
      return { reason: noEntry(), line };
    if (name && !open?.alone) take({ name, line, written: quoted ?? (quote ? ` ${bare}` : bare) });
    if (open && !alone) open = whole[0] !== "#" && isOdd(whole, open.quote) ? undefined : open;
    else if (quote && (alone || isOdd(bare, quote))) open = { quote, line, alone };
    at += whole.length;
    line += lineAt(whole, whole.length) - 1;
  }
  return undefined;
}

/** Whether a text has an odd number of a quote, apart from those after a backslash. */
function isOdd(text: string, quote: string): boolean {
  let odd = false;
  for (let at = text.indexOf(quote); at >= 0; at = text.indexOf(quote, at + 1)) odd = odd !== (text[at - 1] !== "\\");
  return odd;
}
