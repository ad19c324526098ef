// OpenAPI: from the JSON text of a large document to a parsed call, in a new process.
//
// The generated document has 1,000 operations under 200 tags. Each has four query parameters and a header behind a
// `$ref`; three in five have a path parameter, and two in five a body. GitHub's document is 13 MB, so it is measured
// only if `--github` gives its path. "Define" is `Http.fromOpenApi`, `Http.client` and `Cli.finish`. "Parse" includes
// building what the line enters. Reading the file is not timed, and nothing is sent.

import { statSync } from "node:fs";
import { join } from "node:path";
import { document } from "../inputs/openapi.js";
import { ours } from "../lib/libraries.js";
import { scratch, write } from "../lib/paths.js";
import { ms, number, table } from "../lib/report.js";
import { interleave, probe } from "../lib/sample.js";
import { times } from "../lib/targets.js";

export const title = "OpenAPI";
export const libraries = [ours];

export function run(_chosen, quick, { github }) {
  const rounds = quick ? 3 : 15;
  const generated = write(join(scratch, "openapi.json"), JSON.stringify(document(1000)));
  const paths = { generated, ...(github && { github }) };
  const results = interleave(Object.keys(paths), rounds, (name) => probe("openapi", [name, paths[name]]));
  const rows = Object.entries(results).map(([name, { total, min, max, load, json, define, parse }]) => [
    `${name} (${number(statSync(paths[name]).size / 1000)} kB)`,
    ms(total),
    `${number(min)} to ${number(max)}`,
    ...[load, json, define, parse].map(ms),
  ]);
  return {
    text: [
      `From a document's JSON to a parsed call, in ${rounds} new processes each.`,
      table(["Document", "Median", "Range", "Import", "JSON.parse", "Define", "Parse"], rows),
    ],
    targets: [
      {
        name: "Defining GitHub's operations",
        figure: results.github?.define,
        show: ms,
        must: times(0.25, "JSON.parse", results.github?.json),
      },
    ],
  };
}
