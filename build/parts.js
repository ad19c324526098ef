// The format that Node itself imports: an .mjs file for each of the ESM's, without the code that few runs need.
// That code is in parts, each of which is loaded, synchronously, when one of its exports is first read.
// On Node 20 this takes 2 ms off the core's start, and 5 ms off that of a tool with four plugins.
//
// Rollup writes every chunk as CommonJS, where each use of an import is a property access that can wait. The lines
// around a chunk give it its `exports` and `require`. So loading an .mjs file has an effect, as package.json says.

import { relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { bundleOf, minified, output } from "./bundle.js";
import { entries, entryFolders, fileOf, foldersByFile } from "./entries.js";

/** The modules of each part, by their path in src/ or their library, and the file whose code they build on. */
const parts = {
  messages: {
    file: "index",
    modules:
      /^(ts-pattern|render\/|api\/message|host\/terminal|text\/(?!quote|split|phrases\/(built-in|foreign))|parse\/(guess|known-words|secrets)|validate\/clash)/,
  },
  schemas: { file: "index", modules: /^values\/(schema|json-schema|valibot)\./ },
  completion: { file: "plugins", modules: /^completion\/(?!plugin|protocol|extensions)/ },
  manual: { file: "plugins", modules: /^manual\/(?!plugin|settings)/ },
  files: {
    file: "plugins",
    modules:
      /^(jsonc-parser|node\/(arg-(syntax|phrases)|config-(?!file|search)|decode|env-read|json|phrases|read|value-phrases))/,
  },
  testing: { file: "app", modules: /^app\/(sink|test-run)/ },
  repl: { file: "plugins", modules: /^node\/(repl|history)/ },
};

function chunkOf(id) {
  if (id.startsWith("\0entry:")) return id.replace("\0entry:", "");
  const name = id.startsWith("\0") ? id.replace("\0library:", "") : relative("src", id).replaceAll(sep, "/");
  const part = Object.keys(parts).find((key) => parts[key].modules.test(name));
  if (part) return `part-${part}`;
  return entryFolders.includes(name.split("/")[0]) ? fileOf(id) : "index";
}

/** Runs in index.mjs. Gives the exports of a chunk, which for a part fill themselves at the first read. */
function makeRequire(process) {
  const chunks = {};
  function codeOf(id) {
    try {
      return process.getBuiltinModule("node:module").createRequire(import.meta.url)(id);
    } catch (error) {
      // Bun's bundler takes this format too, and in a bundle there is no file to find.
      if (require.bundled) return require.inBundle[id]();
      throw error;
    }
  }
  const waiting = (id) => ({
    get(_, name, exports) {
      const code = codeOf(id);
      Object.setPrototypeOf(exports, null);
      code(exports, require);
      return exports[name];
    },
  });
  function require(id) {
    chunks[id] ??= id.endsWith(".cjs") ? Object.create(new Proxy({}, waiting(id))) : {};
    return chunks[id];
  }
  require.inBundle = {};
  return require;
}

const isPart = (chunk) => chunk.name.startsWith("part-");

/** An entry's code is in a block, so that a `require` outside it is still the one that a bundler follows. */
function intro(chunk) {
  if (isPart(chunk)) return "module.exports = (exports, require) => {";
  const owners = chunk.imports.map((file) => parts[/^part-(\w+)/.exec(file)?.[1]]?.file ?? file.replace(".mjs", ""));
  const others = new Set(owners.filter((file) => file !== "index" && file !== chunk.name));
  const own = Object.keys(parts).flatMap((name) => (parts[name].file === chunk.name ? `"./part-${name}.cjs"` : []));
  return [
    chunk.name === "index"
      ? `export const __inside = (${makeRequire})(process); __inside.bundled = typeof require === "function";`
      : 'import { __inside } from "./index.mjs";',
    ...[...others].map((file) => `import "./${file}.mjs";`),
    ...own.map((id) => `__inside.inBundle[${id}] = () => require(${id});`),
    `const exports = __inside("./${chunk.name}.mjs"); { const require = __inside;`,
  ].join("\n");
}

const outro = (chunk, names) => (isPart(chunk) ? "};" : `} export const { ${names} } = exports;`);

/** A plain function of the plugins is forwarded, since handing on the function itself would load its part. */
async function sourceOf(file, names) {
  const whole = await import(pathToFileURL(`dist/${file}.js`));
  const lines = Object.entries(names).flatMap(([entry, own]) => {
    const path = JSON.stringify(resolve(entries[entry]));
    return own.map((name) =>
      file === "plugins" && typeof whole[name] === "function" && Object.keys(whole[name]).length === 0
        ? `import { ${name} as $${name} } from ${path}; export const ${name} = (...args) => $${name}(...args);`
        : `export { ${name} } from ${path};`,
    );
  });
  return lines.join("\n");
}

/** `exported` has the names that each entry exports. The ESM must be written already. */
export async function writeInParts(exported) {
  const files = { index: ["index"], ...foldersByFile };
  const sources = {};
  for (const [file, own] of Object.entries(files))
    sources[file] = await sourceOf(file, Object.fromEntries(own.map((entry) => [entry, exported[entry]])));
  const bundle = await bundleOf(sources);
  await bundle.write({
    ...output,
    format: "cjs",
    esModule: false,
    entryFileNames: "[name].mjs",
    chunkFileNames: "[name].cjs",
    manualChunks: chunkOf,
    intro,
    plugins: [minified({ compress: true })],
    outro: (chunk) =>
      outro(
        chunk,
        files[chunk.name]?.flatMap((entry) => exported[entry]),
      ),
  });
}
