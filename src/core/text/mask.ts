// Whatever shows a value gets it from `mask`. Its callers know which values are secret, and it alone what is shown.

/** What stands in for a secret. */
export const MASK = "***";

/**
 * A value as it may be shown. `secret` says that all of it is one, or lists those that it may hold.
 *
 * - A `"word"` is a user's word or an address. It also loses the credentials of any URL in it.
 * - A `"setting"` is a default or an implicit value, for the config that help, schemas and diffs read. A secret one
 *   leaves no trace.
 * - A `"value"` is any other.
 */
export function mask(text: string, sort: "word" | "setting" | "value", secret?: boolean | readonly string[]): string {
  if (Array.isArray(secret))
    return mask(
      secret.reduce((rest, each) => rest.replaceAll(each, MASK), text),
      sort,
    );
  if (secret) return sort === "setting" ? "" : MASK;
  return sort === "word" ? hideCredentials(text) : text;
}

/** The start of `user:password@host`, which has no scheme. `mailto:` and its like have the same shape. */
const BARE_LOGIN =
  /^(?!(?:mailto|sips?|xmpp|acct|im|pres|news|[cm]id|urn|tag|data|npm|jsr|pkg):)[\w.+-]+:(?![/\\])[^\s"]{0,200}@/i;

/** Whether a name, such as that of a header or of a key in a URL, usually carries a credential. */
export function looksSecret(name: string): boolean {
  return /^(?:(?:proxy-)?authorization|cookie)$|(?:api[-_]?key|(?<!(?:page|next|continuation|sync)[-_]?)token|secret|password)$/i.test(
    name,
  );
}

/** Masks the user, the password and the usual keys of any URL in a text. */
function hideCredentials(text: string): string {
  return text
    .replace(BARE_LOGIN, `${MASK}@`)
    .replace(/(?<=:\/\/)[^\s/":]*(?::[^\s"]{0,200})?@/g, `${MASK}@`)
    .replace(/(?<=[?&])([\w.-]{1,60})=[^\s&"]+/g, (pair, name) => (looksSecret(name) ? `${name}=${MASK}` : pair));
}
