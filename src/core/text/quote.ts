// A user's word as a sentence repeats it: short, and without credentials.

/** What stands in for a secret. */
export const MASK = "***";

/** The start of `user:password@host`, which has no scheme. `mailto:` and its like have the same shape. */
const BARE_LOGIN =
  /^(?!(?:mailto|sips?|xmpp|acct|im|pres|news|[cm]id|urn|tag|data|npm|jsr|pkg):)[\w.+-]+:(?![/\\])[^\s"]{0,200}@/i;

/** A user's word inside a sentence. */
export function quote(text: string): string {
  return `"${clip(hideCredentials(text), 60)}"`;
}

/** Cuts text that is too long for a message, and never inside a character. */
export function clip(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** Whether a name, such as that of a header or of a key in a URL, usually carries a credential. */
export function looksSecret(name: string): boolean {
  return /^(?:(?:proxy-)?authorization|cookie)$|(?:api[-_]?key|(?<!(?:page|next|continuation|sync)[-_]?)token|secret|password)$/i.test(
    name,
  );
}

/** Masks the user, the password and the usual keys of any URL in a text. */
export function hideCredentials(text: string): string {
  return text
    .replace(BARE_LOGIN, `${MASK}@`)
    .replace(/(?<=:\/\/)[^\s/":]*(?::[^\s"]{0,200})?@/g, `${MASK}@`)
    .replace(/(?<=[?&])([\w.-]{1,60})=[^\s&"]+/g, (pair, name) => (looksSecret(name) ? `${name}=${MASK}` : pair));
}
