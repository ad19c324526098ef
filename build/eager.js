// Has V8 compile, while it reads a file, the functions that nearly every start calls. Otherwise it skims each one then, and
// parses it again at its first call. V8 takes brackets around a function as that hint, and nothing else changes.
// On Node 24 a start is about 12% shorter. Brackets around every top-level function gain nothing, as many are never called.

import { readFileSync, writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { fileURLToPath } from "node:url";
import { parseAst } from "rollup/parseAst";

const built = new URL("../dist/", import.meta.url).href;

/** For each built file that usual starts load, where the functions that they call begin. */
async function profile() {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true });
  await import("./usual-starts.js");
  const { result } = await session.post("Profiler.takePreciseCoverage");
  session.disconnect();
  return result
    .filter(({ url }) => url.startsWith(built) && url.endsWith(".cjs"))
    .map(({ url, functions }) => ({
      path: fileURLToPath(url),
      called: new Set(functions.flatMap(({ ranges: [whole] }) => (whole.count > 0 ? whole.startOffset : []))),
    }));
}

const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => child?.type)
    .sort((a, b) => a.start - b.start);

function withHints(code, called) {
  // A declaration cannot have brackets. It becomes a constant, at the top since it was hoisted.
  const hoisted = [];
  function print(node, parent) {
    let text = "";
    let at = node.start;
    for (const child of childrenOf(node)) {
      // The key and the value of `{ a }` are the same text.
      if (child.start < at) continue;
      text += code.slice(at, child.start) + print(child, node);
      at = child.end;
    }
    text += code.slice(at, node.end);
    if (!node.type.includes("Function") || !called.has(node.start)) return text;
    // The range of a method starts at its name, so it is never among those called.
    if (node.type !== "FunctionDeclaration") return `(${text})`;
    if (parent.type !== "Program") return text;
    hoisted.push(`const ${node.id.name}=(${text});\n`);
    return "\n";
  }
  const rest = print({ ...parseAst(code), start: 0, end: code.length });
  return rest.replace('"use strict";', (strict) => strict + hoisted.join(""));
}

export async function hintEagerness() {
  for (const { path, called } of await profile()) writeFileSync(path, withHints(readFileSync(path, "utf8"), called));
}
