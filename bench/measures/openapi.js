// OpenAPI: from the JSON text of a document with 1,000 operations to a parsed call, in a new process.
//
// The operations are under 200 tags. Each has four query parameters and a header behind a `$ref`; three in five have
// a path parameter, and two in five a body. The time covers importing, `JSON.parse`, `Http.fromOpenApi`,
// `Http.client`, `Cli.finish` and parsing, but not reading the file. Nothing is sent. There is no peer and no target.

import { join } from "node:path";
import { document } from "../inputs/openapi.js";
import { ours } from "../lib/libraries.js";
import { scratch, write } from "../lib/paths.js";
import { ms, number, table } from "../lib/report.js";
import { interleave, probe } from "../lib/sample.js";

export const title = "OpenAPI";
export const libraries = [ours];

export function run(chosen, quick) {
  const rounds = quick ? 3 : 15;
  const text = JSON.stringify(document(1000));
  const path = write(join(scratch, "openapi.json"), text);
  const { total, min, max, load, json, define, parse } = interleave(chosen, rounds, () => probe("openapi", [path]))[
    ours
  ];
  return {
    text: [
      `From 1,000 operations in ${number(text.length / 1000)} kB of JSON to a parsed call, in ${rounds} new processes.`,
      table(
        ["Median", "Range", "Import", "JSON.parse", "Define", "Parse"],
        [[ms(total), `${number(min)} to ${number(max)}`, ...[load, json, define, parse].map(ms)]],
      ),
    ],
    targets: [],
  };
}
