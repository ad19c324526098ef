import type { MessageId } from "./message-ids.js";

/** The texts of a message that has a `{count}`, by the categories of `Intl.PluralRules`. */
export type PluralForms = { readonly other: string } & {
  readonly [Category in "zero" | "one" | "two" | "few" | "many"]?: string;
};

/** The library's messages in one language, as plain data. A text that it lacks is English. */
export interface Catalog {
  /** A language tag, such as `"de"` or `"pt-BR"`. */
  readonly locale: string;
  /** Each text has the `{named}` places of the English one, in any order. */
  readonly texts: Partial<Record<MessageId, string | PluralForms>>;
}
