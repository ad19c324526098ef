// The whole library as a list of top-level declarations, each of which knows the others that it uses.

import { resolve } from "node:path";
import { transform } from "esbuild";
import { parseAst } from "rollup/parseAst";
import { bundle, sourceOf } from "./bundle.js";
import { pathOf } from "./entries.js";

/** Marks a top-level name wherever it occurs, so that no later step has to know about scopes. */
export const marked = (name) => `__top_${name}`;
export const MARKED = /__top_([\w$]+)/g;

const BREAK = "__next_declaration__;";

/** Every module in one scope. Each export of the sources is exported as `SOURCE NAME`. */
async function flatten(sources) {
  async function exportsOf(context, id) {
    const { exportedBindings } = await context.load({ id });
    const lists = Object.entries(exportedBindings).flatMap(([from, names]) =>
      names.map((name) => (name === "*" ? exportsOf(context, sourceOf(from, id)) : name)),
    );
    return (await Promise.all(lists)).flat();
  }
  const all = {
    name: "all",
    resolveId: (id) => (id === "\0all" || id.startsWith(resolve("src")) ? id : null),
    async load(id) {
      if (id !== "\0all") return null;
      const lines = sources.map(async (source) => {
        const names = (await exportsOf(this, resolve(source))).map((name) => `${name} as "${source} ${name}"`);
        return `export { ${names} } from ${JSON.stringify(resolve(source))};`;
      });
      return (await Promise.all(lines)).join("\n");
    },
  };
  const graph = await bundle({ input: "\0all", plugins: [all], treeshake: false });
  return (await graph.generate({ generatedCode: { preset: "es2015", symbols: false } })).output[0];
}

/** What a statement declares. `head` and `tail` are the code before and after the name. */
function declaredBy(node, code, module) {
  if (node.type === "ImportDeclaration") {
    // Not `require`, which is missing once a bundler has made ESM of this.
    const builtIn = `process.getBuiltinModule(${node.source.raw})`;
    if (!node.source.value.startsWith("node:")) throw new Error(`Load ${node.source.raw} with import().`);
    return node.specifiers.map(({ local, imported }) => ({
      name: local.name,
      head: "const ",
      tail: ` = ${builtIn}${imported ? `.${imported.name}` : ""};`,
    }));
  }
  return (node.declarations ?? [node]).map(({ id, init, end }) => {
    if (id?.type !== "Identifier")
      throw new Error(`${module} may only declare plain names at its top level: ${code.slice(node.start, end)}`);
    return {
      name: id.name,
      head: node.kind ? `${node.kind} ` : code.slice(node.start, id.start),
      tail: `${code.slice(id.end, end)};`,
      isFunction: /Function/.test((init ?? node).type),
      isVariable: node.kind === "let",
    };
  });
}

/** Gives the declarations by name, in an order in which they can run, and for each source those that it exports. */
export async function readDeclarations(sources) {
  const { code, modules } = await flatten(sources);
  const spans = [];
  for (const [id, module] of Object.entries(modules)) {
    if (!module.code) continue;
    const start = code.indexOf(module.code, spans.at(-1)?.end);
    spans.push({ id, start, end: start + module.code.length });
  }

  const { body } = parseAst(code);
  const { specifiers } = body.pop();
  const list = body.flatMap((node) => {
    const { id = "" } = spans.findLast(({ start }) => start <= node.start) ?? {};
    const path = pathOf(id.replace("\0", ""));
    return declaredBy(node, code, path).map((each) => ({ ...each, id, path }));
  });

  // Once the declarations are renamed, their uses are global names, which esbuild can replace.
  const renamed = await transform(list.map(({ head, name, tail }) => head + marked(name) + tail).join(BREAK), {
    define: Object.fromEntries(list.map(({ name }) => [name, marked(name)])),
  });
  const byName = new Map(list.map((each) => [each.name, each]));
  for (const [index, text] of renamed.code.split(BREAK).entries()) {
    list[index].code = text;
    list[index].uses = [...text.matchAll(MARKED)].map(([, name]) => byName.get(name));
  }

  const exported = Object.fromEntries(sources.map((source) => [source, {}]));
  for (const specifier of specifiers) {
    const [source, name] = specifier.exported.value.split(" ");
    exported[source][name] = byName.get(specifier.local.name);
  }
  return { declarations: byName, exported };
}
