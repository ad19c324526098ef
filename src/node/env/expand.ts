// Replaces the variables in a value. Joining strings copies nothing, so values that double each other cost no time.
import { Result } from "../../index.js";
import { noReference, tooLong } from "./phrases.js";

const MAX_LENGTH = 2 ** 20;

/** A sentence, or the name of the variable that is not set. */
export type Unusable = string | { readonly unset: string };

export type Expanded = Result<string, Unusable>;

const MARK = /[\\$]\$(?=[{(a-z_])|\$([a-z_]\w*)|\$\{([a-z_]\w*)(\}|:-)|\$[{(]|\}/gi;

export function expand(text: string, lookUp: (name: string) => Expanded | undefined): Expanded {
  // For each default that is being read: what came before it, and the value that makes it needless.
  const outer: { readonly before: Expanded; readonly instead: Expanded | undefined }[] = [];
  let done: Expanded = Result.ok("");
  let from = 0;
  for (const { 0: mark, 1: plain, 2: braced, 3: end, index } of text.matchAll(MARK)) {
    if (mark === "}" && outer.length === 0) continue;
    done = join(done, Result.ok(text.slice(from, index)));
    from = index + mark.length;
    const name = plain ?? braced;
    const closed = mark === "}" && outer.pop();
    if (closed) done = join(closed.before, closed.instead ?? done);
    else if (!name) return Result.err(noReference());
    else if (end !== ":-") done = join(done, lookUp(name) ?? Result.err({ unset: name }));
    else {
      const value = lookUp(name);
      outer.push({ before: done, instead: value?.ok && value.value === "" ? undefined : value });
      done = Result.ok("");
    }
  }
  return outer.length > 0 ? Result.err(noReference()) : join(done, Result.ok(text.slice(from)));
}

function join(left: Expanded, right: Expanded): Expanded {
  if (!left.ok || !right.ok) return left.ok ? right : left;
  return left.value.length + right.value.length > MAX_LENGTH
    ? Result.err(tooLong())
    : Result.ok(left.value + right.value);
}
