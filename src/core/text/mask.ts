// Whatever shows a value gets it from `mask`. Its callers know which values are secret, and it alone what is shown.

/** What stands in for a secret. */
export const MASK = "***";

/**
 * A value as it may be shown. `secret` says that all of it is one, or lists those that it may hold.
 *
 * - A `"word"` is a user's word or an address. It also loses the credentials of any URL in it.
 * - A `"setting"` is a value that a definition names, such as a default, for the config that help, schemas and diffs
 *   read. It loses credentials too, and a secret one leaves no trace. Masking it again changes nothing.
 * - A `"value"` is any other.
 */
export function mask(text: string, sort: "word" | "setting" | "value", secret?: boolean | readonly string[]): string {
  if (Array.isArray(secret))
    return mask(
      secret.reduce((rest, each) => rest.replaceAll(each, MASK), text),
      sort,
    );
  if (secret) return sort === "setting" ? "" : MASK;
  // Every default comes here at every start, and nearly none needs a pattern compiled.
  if (sort === "value" || !(text.includes("@") || text.includes("="))) return text;
  return sort === "word" ? hideCredentials(text) : hideInSetting(text);
}

/** The start of `user:password@host`, which has no scheme. `mailto:` and an image's digest have the same shape. */
const BARE_LOGIN =
  /^(?!(?:mailto|sips?|xmpp|acct|im|pres|news|[cm]id|urn|tag|data|npm|jsr|pkg):)[\w.+-]+:(?![/\\])(?:[^\s"]{0,200}|[^\s"/]*)@(?!sha\d+:)/i;

/** Whether a name, such as that of a header or of a key in a URL, usually carries a credential. */
export function looksSecret(name: string): boolean {
  return /^(?:(?:proxy-)?authorization|cookie)$|(?:api[-_]?key|(?<!(?:page|next|continuation|sync)[-_]?)token|secret|password)$/i.test(
    name,
  );
}

/** What follows `://` up to an `@`. Only a short password may hold a slash, which keeps the search linear. */
const LOGIN = /(?<=:\/\/)[^\s/":]*(?::(?:[^\s"]{0,200}|[^\s"/]*))?@/g;

/** Masks the user, the password and the usual keys of any URL in a text. */
function hideCredentials(text: string): string {
  return text
    .replace(BARE_LOGIN, `${MASK}@`)
    .replace(LOGIN, `${MASK}@`)
    .replace(/(?<=[?&])([\w.-]{1,60})=[^\s&"]+/g, (pair, name) => (looksSecret(name) ? `${name}=${MASK}` : pair));
}

/**
 * A setting may be a list, a tuple or a rule's sentence, so each value in it is masked alone. It has no slips, so
 * `host:4873/@scope` is a port and a path, where a user's word might be a password with a slash.
 */
function hideInSetting(text: string): string {
  return text
    .split(/(,?\s|"|(?=\/)(?<=:\/\/[\w.-]+:\d+))/)
    .map(hideCredentials)
    .join("");
}
