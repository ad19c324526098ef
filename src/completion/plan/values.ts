// The plan for a field's value: its listed words, its callback's, and paths.

import type { OptionConfig, ParameterConfig } from "../../index.js";
import { type Outlook, own, type SchemaParser, type Typed } from "../../inside.js";
import { candidate, fixedValues, forWord, shellPaths } from "../offers.js";
import { ask } from "./callback.js";
import { lineOf } from "./line.js";
import { merge, type Paths, type Plan } from "./merge.js";

/** The values of a field, or of one `part` of its tuple, for a word in which they start after `start`. */
export function values(outlook: Outlook, typed: Typed, start: string, word: string, part = 0): Plan {
  const config = forWord(typed.field.config, part);
  const parser = own(typed.field.parser).tuple?.parts[part] ?? typed.field.parser;
  const complete = typed.field.complete ?? parser.complete;
  const items = config.separator ? word.slice(start.length).split(config.separator) : [word.slice(start.length)];
  const prefix = items.pop() ?? "";
  const lead = word.slice(0, word.length - prefix.length);
  const listed: Plan = {
    lead,
    ready: fixedValues(config).flatMap(({ value, description }) =>
      value.startsWith(prefix) ? candidate(lead + value, description) : [],
    ),
    paths: pathsIn(config, parser, complete !== undefined, lead, prefix),
  };
  // An option that yields is the library's own, and what it offers for a secret body are the schema's keys.
  if (!complete || (config.secret && !("yields" in config))) return listed;
  return merge([listed, ask(complete, lead, prefix, lineOf(outlook, typed, items))]);
}

function pathsIn(
  config: OptionConfig | ParameterConfig,
  parser: SchemaParser<unknown>,
  hasCallback: boolean,
  lead: string,
  prefix: string,
): Paths | undefined {
  const { paths, extensions } = config;
  const start = own(parser).pathStart?.(prefix);
  // Where a path only names the file that holds the value, as `@FILE` does, it is no secret.
  if (start !== undefined && !paths) return { kind: "file", lead: lead + prefix.slice(0, start), certain: true };
  const kind = shellPaths(config, hasCallback);
  return (
    kind && {
      kind,
      lead: lead + prefix.slice(0, start ?? 0),
      certain: paths !== undefined,
      ...(kind === "file" && { extensions }),
    }
  );
}
