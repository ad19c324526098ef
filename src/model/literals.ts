/** `Text`, or a sentence if it is a literal that cannot be a short name. */
export type ShortName<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends "-" | "=" | " "
    ? "A short name is one character other than a dash, an equals sign or a space. Write it without the dash."
    : Rest extends ""
      ? Text
      : "A short name is one character. Use long for a longer name."
  : Text extends ""
    ? "A short name is one character. Leave short out if there is none."
    : Text;

/** `Text`, or a sentence if it is a literal that cannot be a long name. */
export type LongName<Text extends string> = Text extends Letter | NotKebab
  ? "A long name is kebab-case, has two characters or more and no leading dashes. Write it like dry-run."
  : Text extends KebabEnds
    ? Text
    : Unchecked<Text, "A long name is kebab-case: lower-case letters and digits, joined by single dashes.">;

/** `Text`, or a sentence if it is a literal that is not kebab-case. */
export type KebabName<Text extends string> = Text extends NotKebab
  ? NameSentence
  : Text extends KebabEnds
    ? Text
    : Unchecked<Text, NameSentence>;

type NameSentence =
  "A name is kebab-case: lower-case letters and digits, joined by single dashes. Write it like dry-run.";

/** Lets `string` and patterns pass, since only `Cli.finish` can check them. */
type Unchecked<Text extends string, Sentence> = Record<never, never> extends Record<Text, 1> ? Text : Sentence;

// Fixed patterns cost the compiler nothing for each name, where a walk over the characters would.
type NotKebab = `${string}${Uppercase<Alphabet> | Foreign | "--"}${string}` | `-${string}` | `${string}-`;
type KebabEnds = `${Letter}${string}`;
type Letter = Alphabet | Characters<"0123456789">;
type Alphabet = Characters<"abcdefghijklmnopqrstuvwxyz">;
type Foreign = Characters<" \t\n!\"#$%&'()*+,./:;<=>?@[\\]^_`{|}~–—ßàáâäåçèéêíñóöøúü">;

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

/** Carries a sentence into the compiler's message. No value has this type. */
export interface Mistake<Sentence extends string> {
  readonly "~mistake": Sentence & never[];
}
