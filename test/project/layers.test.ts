// The table of folders in docs/reference/architecture.md.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/scratch.js";

const inCore = (...folders) => folders.map((folder) => `core/${folder}`);
const data = inCore("model", "text");
const stages = inCore("values", "parse", "validate", "render", "host");
const core = [...data, ...stages, ...inCore("builders", "grammar", "run", "seams")];
const entries = ["node", "completion", "manual", "http", "app", "prompt", "inspect", "mcp", "locales", "dialect"];
/** The other entries that an entry builds on. */
const borrowed = { node: ["completion"], http: ["node"], inspect: ["node"], mcp: ["app", "node", "inspect"] };

/** What each layer may import, besides itself. */
const allowed = {
  "core/text": [],
  "core/model": ["core/text"],
  ...Object.fromEntries(stages.map((folder) => [folder, data])),
  "core/validate": [...data, "core/parse"],
  "core/builders": [...data, ...inCore("values", "validate")],
  "core/grammar": [...data, ...inCore("values", "parse", "validate", "builders")],
  "core/run": [...data, ...stages, "core/builders"],
  "core/seams": [...data, ...stages, "core/builders", "core/run"],
  "index.ts": core,
  "inside.ts": core,
  "core/late.ts": core,
  ...Object.fromEntries(entries.map((folder) => [folder, ["index.ts", "inside.ts", ...(borrowed[folder] ?? [])]])),
};

const source = join(root, "src");
const files = readdirSync(source, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll("\\", "/"));
const text = (file) => readFileSync(join(source, file), "utf8");
// A `late.ts` only lists what is rare, and nothing imports it.
const top = (file) => (/^core.*\/late\.ts$/.test(file) ? "core/late.ts" : /^(core\/)?[^/]+/.exec(file)[0]);

/** The files that each file imports, for types or for values. */
const imports = new Map(
  files.map((file) => [
    file,
    [...text(file).matchAll(/\b(?:from|import)[ (]"(\.\.?\/[^"]+)\.js"/g)].map(([, path]) =>
      posix.join(posix.dirname(file), `${path}.ts`),
    ),
  ]),
);
const edges = [...imports].flatMap(([file, targets]) => targets.map((target) => [file, target]));

/** Each way in which a name leads back to itself. */
function cycles(graph) {
  const done = new Set();
  const visit = (name, path) => {
    if (path.includes(name)) return [[...path.slice(path.indexOf(name)), name].join(" > ")];
    if (done.has(name)) return [];
    done.add(name);
    return (graph.get(name) ?? []).flatMap((next) => visit(next, [...path, name]));
  };
  return [...graph.keys()].flatMap((name) => visit(name, []));
}

test("every folder has a layer, and imports only what its layer may", () => {
  expect(edges).toContainEqual(["index.ts", "core/run/cli.ts"]);
  expect(files.filter((file) => !allowed[top(file)])).toEqual([]);
  expect(edges.filter(([from, to]) => top(from) !== top(to) && !allowed[top(from)].includes(top(to)))).toEqual([]);
});

test("no file leads back to itself", () => {
  expect(cycles(imports)).toEqual([]);
});

test("no entry leads back to itself", () => {
  const used = (entry) => edges.flatMap(([from, to]) => (top(from) === entry && top(to) !== entry ? top(to) : []));
  expect(cycles(new Map(entries.map((entry) => [entry, used(entry)])))).toEqual([]);
});

test("the core and the plugins import only types from Node's modules", () => {
  const loaded = files.filter((file) => [...core, "node", "completion", "manual", "http"].includes(top(file)));
  expect(loaded.filter((file) => /^import (?!type )[^;]*"node:/m.test(text(file)))).toEqual([]);
});

test("no entry sees the scanner's state", () => {
  expect(imports.get("inside.ts")).toContain("core/seams/words.ts");
  expect(imports.get("inside.ts").filter((file) => top(file) === "core/parse")).toEqual([]);
});

test("an entry uses another only through its index.ts or its one named module", () => {
  const named = ["app/shared.ts", "completion/extensions.ts", "node/shared.ts"];
  const between = edges.filter(([from, to]) => entries.includes(top(to)) && top(from) !== top(to));
  expect(between).toContainEqual(["mcp/call.ts", "app/shared.ts"]);
  expect(between.filter(([, to]) => to !== `${top(to)}/index.ts` && !named.includes(to))).toEqual([]);
});

test("inside.ts lists few names, one by one, and an entry uses each", () => {
  const namesIn = (code, pattern) =>
    [...code.matchAll(pattern)].flatMap(([, list]) => list.replace(/\btype /g, "").match(/\w+/g));
  const listed = namesIn(text("inside.ts"), /^export (?:type )?\{([^}]*)\}/gm);
  const used = files.flatMap((file) => namesIn(text(file), /\{([^{}]*)\} from "[./]+\/inside\.js"/g));
  expect(text("inside.ts")).not.toMatch(/^export (?!(?:type )?\{)/m);
  expect(listed.length).toBeLessThanOrEqual(79);
  expect(new Set(used)).toEqual(new Set(listed));
});

test("no folder has more than 16 files", () => {
  const folders = files.map((file) => posix.dirname(file));
  expect([...new Set(folders)].filter((folder) => folders.filter((each) => each === folder).length > 16)).toEqual([]);
});

test("only the core's masking, and what looks for its results, knows what stands in for a secret", () => {
  const knowing = files.filter((file) => /\bMASK\b|"\*\*\*"/.test(text(file)));
  expect(knowing.sort()).toEqual(["core/parse/secrets.ts", "core/run/message.ts", "core/text/mask.ts"]);
});
