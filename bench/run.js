// Runs the measures and prints Markdown. A wrong result fails the run; a missed target is only reported.

import { existsSync, rmSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { install, installVersion, pack } from "./lib/install.js";
import { finished, lazy, ours, parsers, program, released, versions } from "./lib/libraries.js";
import { scratch } from "./lib/paths.js";
import { node, nodeVersions, useNode } from "./lib/sample.js";
import { targetTable } from "./lib/targets.js";

const measures = ["start", "warm", "words", "file", "size", "types", "large", "openapi"];
const libraries = [...parsers, finished, ...released(finished), program, lazy, "empty"];

const usage = `Usage: npm run bench -- [measure...] [--only LIB,LIB] [--node VERSION] [--quick] [--tarball PATH] [--github PATH]

  measure    ${measures.join(", ")}; all unless named
  --only     ${libraries.join(", ")}
  --node     ${nodeVersions.join(", ")} or the path of a Node; ${nodeVersions[0]} unless given
  --quick    Take few samples, for a rough figure
  --tarball  Measure this packed weaver-ts instead of building the checkout
  --github   Also measure this copy of api.github.com.json, from the package @octokit/openapi`;

// npm runs this script in bench/, and keeps the caller's folder in INIT_CWD.
const fromCaller = (path) => path && resolve(process.env.INIT_CWD ?? ".", path);

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        only: { type: "string" },
        node: { type: "string", default: nodeVersions[0] },
        quick: { type: "boolean" },
        tarball: { type: "string" },
        github: { type: "string" },
        help: { type: "boolean", short: "h" },
      },
    });
    const only = values.only?.split(",") ?? libraries;
    for (const name of positionals) if (!measures.includes(name)) throw new Error(`Unknown measure "${name}".`);
    for (const name of only) if (!libraries.includes(name)) throw new Error(`Unknown library "${name}".`);
    const isInstalled = nodeVersions.includes(values.node);
    const runtime = isInstalled ? values.node : fromCaller(values.node);
    if (!isInstalled && !existsSync(runtime)) throw new Error(`Unknown Node "${values.node}".`);
    return { ...values, only, runtime, names: positionals.length > 0 ? positionals : measures };
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}

const print = (...blocks) => console.log(`${blocks.join("\n\n")}\n`);

const { names, only, runtime, quick, tarball, github, help } = readArguments();
if (help) {
  console.log(usage);
  process.exit(0);
}

rmSync(scratch, { recursive: true, force: true });
install(fromCaller(tarball) ?? pack());
useNode(runtime);

print(
  `Machine: ${cpus()[0]?.model}, ${availableParallelism()} cores, ${process.platform} ${process.arch}, Node ${node(["-p", "process.versions.node"]).trim()}.`,
  `Versions: ${versions().join(", ")}.`,
);
if (quick) print("This is a quick run, with too few samples to publish.");

const targets = [];
for (const name of names) {
  const measure = await import(`./measures/${name}.js`);
  const chosen = measure.libraries.filter((library) => only.includes(library));
  if (chosen.length === 0) continue;
  for (const library of chosen) if (library.includes("@")) installVersion(library);
  const result = await measure.run(chosen, quick, { github: fromCaller(github) });
  print(`## ${measure.title}`, ...result.text);
  if (chosen.some((library) => library.startsWith(ours))) targets.push(...result.targets);
}
if (targets.length > 0) print("## Targets", targetTable(targets));
