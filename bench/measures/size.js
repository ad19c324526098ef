// Size: each file in apps/ bundled with its library, minified and gzipped.
//
// esbuild makes one ES module for Node 20 with the same settings for all, and gzip is at level 9. A kB is 1,000 bytes.
// Node's own modules stay outside, which is why util.parseArgs costs nothing. Each bundle is then run, and its result
// checked. Files that a library reads at run time, such as the translations of yargs, are not counted.
//
// The installed size is the sum of the sizes of the packed files.

import { deepStrictEqual } from "node:assert";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { appPath } from "../inputs/apps.js";
import { expected, fewFiles, line } from "../inputs/line.js";
import { finished, label, ours, parsers, released } from "../lib/libraries.js";
import { inBench, scratch, write } from "../lib/paths.js";
import { ratio, table } from "../lib/report.js";
import { fixed } from "../lib/targets.js";

export const title = "Bundle size";
export const libraries = [...parsers, finished, ...released(finished)];

const show = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

// CommonJS in an ES bundle needs a `require` for Node's modules. This is added to run a bundle, and is not counted.
const shim = 'import { createRequire as shim$ } from "node:module"; const require = shim$(import.meta.url);\n';

async function measure(library) {
  const { outputFiles } = await build({
    stdin: { contents: `export { parse } from "./${appPath(library)}";`, resolveDir: inBench() },
    bundle: true,
    minify: true,
    platform: "node",
    target: "node20",
    format: "esm",
    // For Node, esbuild would otherwise prefer a package's CommonJS, from which it cannot drop unused code.
    mainFields: ["module", "main"],
    legalComments: "none",
    write: false,
  });
  const [{ text, contents }] = outputFiles;
  const { parse } = await import(pathToFileURL(write(join(scratch, `bundles/${library}.js`), shim + text)));
  const { normalise } = await import(`../${appPath(library)}`);
  deepStrictEqual(normalise(await parse(line(fewFiles))), expected(fewFiles));
  return { minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length };
}

function installedSize() {
  const folder = inBench("node_modules", ours);
  const all = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)));
  return all.reduce((sum, each) => sum + (each.isFile() ? each.size : 0), 0);
}

export async function run(chosen) {
  const results = {};
  for (const library of chosen) results[library] = await measure(library);
  const commander = results.commander?.gzipped;
  const rows = Object.entries(results)
    .toSorted(([, a], [, b]) => a.gzipped - b.gzipped)
    .map(([library, { minified, gzipped }]) => [
      label(library),
      show(minified),
      show(gzipped),
      ratio(gzipped, commander),
    ]);
  return {
    text: [table(["Library", "Minified", "Gzipped", "Against commander"], rows)],
    targets: [
      {
        name: "Bundle, gzipped",
        figure: results[ours]?.gzipped,
        show,
        must: fixed("38.7 kB", 38_700),
        aim: fixed("22 kB", 22_000),
      },
      {
        name: "Bundle with four plugins, gzipped",
        figure: results[finished]?.gzipped,
        show,
        must: fixed("69.6 kB", 69_600),
        aim: fixed("40 kB", 40_000),
      },
      {
        name: "Installed size",
        figure: installedSize(),
        show: (bytes) => `${(bytes / 1e6).toFixed(2)} MB`,
        must: fixed("1.8 MB", 1_800_000),
      },
    ],
  };
}
