import type { Env } from "../model/cli-parser.js";
import type { Catalog } from "../text/catalog.js";
import { host, readEnv } from "./process.js";

/** The one catalogue, or of a list the one for the user's language, if there is one. */
export function chooseCatalog(messages: Catalog | readonly Catalog[], env: Env | undefined): Catalog | undefined {
  if ("texts" in messages) return messages;
  const asked = readEnv("LC_ALL", env) ?? readEnv("LC_MESSAGES", env) ?? readEnv("LANG", env);
  // An environment that is given, as in a test, is all there is to go by.
  const name = asked ?? (!env && host()?.platform === "win32" ? Intl.DateTimeFormat().resolvedOptions().locale : "");
  const tagOf = (locale: string): string =>
    String(locale)
      .toLowerCase()
      .replace(/[.@].*/, "")
      .replaceAll("_", "-");
  const wanted = tagOf(name);
  const [language] = wanted.split("-");
  const find = (fits: (tag: string) => boolean): Catalog | undefined =>
    messages.find(({ locale }) => fits(tagOf(locale)));
  return (
    find((tag) => tag === wanted) ?? find((tag) => tag === language) ?? find((tag) => tag.startsWith(`${language}-`))
  );
}
