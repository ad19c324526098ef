// The options that give a body.
import { type AnyBuilder, Cli, Opt, Result } from "../../index.js";
import { combineAll, fromSchema, fromText, inEnglish, type SchemaParser, yielding } from "../../inside.js";
import { bodyRefused, NOT_A_BODY } from "../phrases.js";
import { readJson } from "../request/body.js";
import { findFile } from "../request/body-files.js";
import { BODY_REQUIRED, FIELD_HELP, NOT_FINITE, TYPE_HELP } from "../request/body-phrases.js";
import { fieldParser } from "../request/fields.js";
import { isStructured, lacksBoundary, offeredTypes, typeParser } from "../request/media.js";
import type { BodyField, BodySource } from "../types.js";
import type { BodySpec } from "./spec.js";

/** A builder that yields the call's `body`. */
export function bodyBuilder(body: BodySpec): AnyBuilder {
  if (body.builder) return Cli.tryMap(body.builder, fromValue);
  const { media, secret, optional } = body;
  const [first] = media;
  const structured = media.some(isStructured);
  const usual = `The body (${isStructured(first) ? "JSON" : first.contentType}): text, @FILE, or - for standard input.`;
  const settings = {
    short: "d",
    long: "data",
    type: isStructured(first) ? "json" : "data",
    help: body.help ? `${usual} ${body.help}` : usual,
    secret,
    parser: dataParser(body),
  } as const;
  const hasChoice = media.length > 1 || first.range !== undefined || (!structured && lacksBoundary(first));
  const typeHelp = `${TYPE_HELP} One of ${offeredTypes(body).join(", ")}.`;
  const data: AnyBuilder<BodySource | undefined> = optional || structured ? Opt.maybe(settings) : Opt.single(settings);
  const fields: AnyBuilder<BodyField[] | undefined> = structured
    ? yielding(Opt.list({ short: "F", long: "field", help: FIELD_HELP, secret, parser: fieldParser(body) }))
    : Cli.constant(undefined);
  const type: AnyBuilder<string | undefined> = hasChoice
    ? yielding(Opt.maybe({ long: "content-type", help: typeHelp, parser: typeParser(body) }))
    : Cli.constant(undefined);
  const join = (data?: BodySource, fields: BodyField[] = [], contentType?: string): Result<unknown, string> => {
    const typed = contentType === undefined ? {} : { contentType };
    if (fields.length > 0) return Result.ok({ ...(data ?? { text: "{}" }), fields, ...typed });
    if (!data) return optional ? Result.ok(undefined) : Result.err(BODY_REQUIRED);
    const checked = "text" in data ? checkEarly(body, data.text) : undefined;
    return checked?.ok === false
      ? Result.err(`--data: ${bodyRefused(checked.error)}`)
      : Result.ok({ ...data, ...typed });
  };
  const joined: AnyBuilder<Result<unknown, string>> = combineAll([data, fields, type], inEnglish(join));
  return Cli.tryMap(joined, (result) => result);
}

/** The parser of `--data`. Text that can only be JSON is checked at once, and a file only for being there. */
function dataParser({ media }: BodySpec): SchemaParser<BodySource> {
  const parse = (text: string): Result<BodySource, string> => {
    if (text === "-") return Result.ok({ path: "-" });
    if (text[0] === "@") {
      const file = findFile(text.slice(1));
      return file.ok ? Result.ok({ path: file.value }) : file;
    }
    if (!media.every((each) => isStructured(each) && !each.range)) return Result.ok({ text });
    const data = readJson(text, media);
    return data.ok ? Result.ok({ text }) : Result.err(/^\s*[[{"]|^\s*$/.test(text) ? data.error.reason : NOT_A_BODY);
  };
  return {
    type: "data",
    parse: fromText(inEnglish(parse)),
    "~own": { pathStart: (typed) => (typed[0] === "@" ? 1 : undefined) },
  };
}

/** An async schema has its say when the body is sent. */
function checkEarly({ schema, media }: BodySpec, text: string): Result<unknown, string> | undefined {
  if (!schema || !isStructured(media[0])) return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return Result.err(NOT_A_BODY);
  }
  const verdict = schema["~standard"].validate(value);
  if (!(verdict instanceof Promise)) return fromSchema(verdict);
  verdict.catch(() => {});
  return undefined;
}

/** A builder's value as JSON. `JSON.stringify` would throw for a bigint, and silently empty a map or a set. */
function fromValue(whole: unknown): Result<BodySource | undefined, string> {
  let finite = true;
  const json = (given: unknown): string => {
    const value: unknown = typeof Object(given).toJSON === "function" ? Object(given).toJSON() : given;
    if (typeof value === "bigint") return String(value);
    if (typeof value === "number" && !Number.isFinite(value)) finite = false;
    if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
    if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, json).join(",")}]`;
    const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(
      ([, item]) => item !== undefined,
    );
    return `{${entries.map(([key, item]) => `${JSON.stringify(String(key))}:${json(item)}`).join(",")}}`;
  };
  const source = whole === undefined ? undefined : { text: json(whole) };
  return finite ? Result.ok(source) : Result.err(NOT_FINITE);
}
