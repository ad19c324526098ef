// Tells what changed between two answers, so that a row of `differences.js` can allow that and nothing else.

import { isDeepStrictEqual } from "node:util";

const isRecord = (value) => Array.isArray(value) || value?.constructor === Object;

/** Each place at which two answers differ, with what each has there. */
function changes(before, after, place = "") {
  if (isDeepStrictEqual(before, after)) return [];
  if (!isRecord(before) || !isRecord(after)) return [{ place, before, after }];
  return Object.keys({ ...before, ...after }).flatMap((key) => changes(before[key], after[key], `${place}/${key}`));
}

export const holdsNonText = (value) =>
  isRecord(value) ? Object.values(value).some(holdsNonText) : ["number", "boolean", "bigint"].includes(typeof value);

/** Whether one value differs, in an input that has `Value.or` with a widened parser on its first side. */
export function movesBetweenSides({ input, before, after }) {
  const widened = /"first":\{"kind":"(date|duration|byteSize)"/.test(JSON.stringify(input));
  const found = changes(before, after);
  return widened && found.length === 1 && (found[0].after instanceof Date || typeof found[0].after === "number");
}

function requestChange({ input, before: old, after: today }, { place, before, after }) {
  if (place === "/output") return input.method === "head" && before === "" && "head";
  const [, at, part] = /^\/sent\/(\d+)\/(?:headers\/)?(.*)/.exec(place) ?? [];
  if (!today.sent[at] || !old.sent[at]) return false;
  if (part === "body") return after.replaceAll("Content-Type: application/json\r\n", "") === before && "typed part";
  if (part === "accept") return before === undefined && after === input.answers && "accept";
  const hasLeft = today.sent.slice(0, Number(at) + 1).some(({ url }) => !url.startsWith("https://api.example/"));
  if (hasLeft)
    return after === undefined && input.parameters.some(({ name }) => name.toLowerCase() === part) && "left behind";
  const added =
    part === "url"
      ? after.replace(/[?&]key=ada%3Apw/, "") === before
      : before === undefined && ["authorization", "x-key"].includes(part);
  return added && !input.secured && "credentials";
}

/** The names of the changes to requests, or none if one of them has no name. */
export function requestChanges(found) {
  const names = changes(found.before, found.after).map((change) => requestChange(found, change));
  return names.every(Boolean) ? names : [];
}

/** Whether the words of `Opt.unknown` have gained one `--`, after the first of them, and nothing else differs. */
export function keepsDashes({ before, after }) {
  const found = changes(before, after);
  const list = found[0]?.place.replace(/\/\d+$/, "") ?? "";
  if (!list.endsWith("/extra") || !found.every(({ place }) => place.startsWith(`${list}/`))) return false;
  const [old, now] = [before, after].map((answer) =>
    list
      .split("/")
      .slice(1)
      .reduce((part, key) => part[key], answer),
  );
  return now.some((word, at) => at > 0 && word === "--" && isDeepStrictEqual(now.toSpliced(at, 1), old));
}
