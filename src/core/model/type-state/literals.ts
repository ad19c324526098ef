import type { Literals } from "./unions.js";
import type { Refuse } from "./verdict.js";

/** What `Name.exact` gives: a name as it is typed. It stands wherever a name may. */
export type ExactName<Word extends string = string> = Word & { readonly "~exact": Word };

/** `Text`, or a sentence if it is a literal that cannot be a short name. */
export type ShortName<Text extends string> =
  ShortMistake<Text> extends never ? Text : Refuse<Text, Mistake<ShortMistake<Text>>, string>;

/** `Text`, or a sentence if it is a literal that cannot be a long name. */
export type LongName<Text extends string> = (
  Text extends NotLong
    ? Checked<Text>
    : Text extends LowerCase
      ? never
      : Literals<Checked<Text>>
) extends never
  ? Text
  : Refuse<Text, Mistake<LongSentence>, string>;

/** `Text`, or a sentence if it is a literal that is not kebab-case. */
export type KebabName<Text extends string> = (
  Text extends NotKebab
    ? Checked<Text>
    : Text extends LowerCase
      ? never
      : Literals<Checked<Text>>
) extends never
  ? Text
  : Refuse<Text, Mistake<NameSentence>, string>;

/** An exact name is not held to kebab-case. This is asked last, so that a right name does not pay for it. */
type Checked<Text> = Text extends ExactName ? never : Text;

type ShortMistake<Text> = Text extends ExactName
  ? never
  : Text extends `${infer First}${infer Rest}`
    ? First extends "-" | "=" | " "
      ? "A short name is one character other than a dash, an equals sign or a space. Write it without the dash."
      : Rest extends ""
        ? never
        : "A short name is one character. Use long for a longer name."
    : Text extends ""
      ? "A short name is one character. Leave short out if there is none."
      : never;

type LongSentence =
  "A long name is kebab-case, has two characters or more and no leading dashes. Write it like dry-run, or use Name.exact.";
type NameSentence =
  "A name is kebab-case: lower-case letters and digits, joined by single dashes. Write it like dry-run, or use Name.exact.";

// Fixed patterns behind names of their own cost no instantiation for each name, where a walk over its characters would.
type NotLong = Letter | NotKebab;
type NotKebab = `${string}${Foreign | "--"}${string}` | `${string}-`;
type LowerCase = `${Letter}${string}` & Lowercase<string>;

// Splitting a text into these would cost every program 800 instantiations.
// biome-ignore format: one member a line would fill a page
type Letter =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m" | "n" | "o" | "p" | "q" | "r"
  | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z" | "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
// biome-ignore format: as above
type Foreign =
  | " " | "!" | '"' | "#" | "$" | "%" | "&" | "'" | "(" | ")" | "*" | "+" | "," | "." | "/" | ":" | ";" | "<" | "="
  | ">" | "?" | "@" | "[" | "\\" | "]" | "^" | "_" | "`" | "{" | "|" | "}" | "~" | "–" | "ä" | "é" | "ö" | "ü";

/** Carries a sentence into the compiler's message. No value has this type. */
export interface Mistake<Sentence extends string> {
  readonly "~mistake": Sentence & never[];
}

/** Makes the compiler keep the literal in `() => "low"` before it knows the expected type. No value has this type. */
export type KeepLiteral = ("" | 0) & Mistake<"">;
