import { isJson } from "../endpoints/spec.js";
import { type Json, object, resolve, UnsupportedPart } from "./document.js";

const MEDIA_RANGE = /^[\w.+*-]+\/[\w.+*-]+(?: *;[ -~]*)?$/;

/** The `Accept` header: for each successful response, its JSON type, or else all its types. */
export function acceptOf(document: Json, responses: unknown): string | undefined {
  const all = object(responses);
  const successes = Object.keys(all).filter((status) => status.startsWith("2"));
  try {
    const accepted = (successes.length > 0 ? successes : ["default"]).flatMap((status) => {
      const types = Object.keys(object(resolve(document, all[status]).content)).filter((key) => MEDIA_RANGE.test(key));
      return types.find((type) => type === "application/json") ?? types.find(isJson) ?? types;
    });
    return [...new Set(accepted)].join(", ") || undefined;
  } catch (error) {
    // A response that cannot be followed may have any type.
    if (error instanceof UnsupportedPart) return undefined;
    throw error;
  }
}
