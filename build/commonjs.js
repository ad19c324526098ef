// The format for Node: minified, since a start has to read what it loads, and with the rare code in dist/late/.
// A file lends declarations to the others in a hidden array, and a borrower requires the file when it first needs one.

import { transform } from "esbuild";
import { specifier, write } from "./bundle.js";
import { MARKED, marked, readDeclarations } from "./declarations.js";
import { charsetOf, core, doors, entries, isCatalog } from "./entries.js";
import { notices } from "./libraries.js";
import { place } from "./placement.js";

/** Joins a file's code to the other files. `lent` gathers, for each file, what the others take from it. */
function link(file, code, declarations, lent) {
  const heads = new Set();
  const body = code.replace(MARKED, (text, name, at) => {
    const used = declarations.get(name);
    if (used.file === file) return text;
    if (used.isVariable) throw new Error(`${used.path}: both rare and common code use the variable ${name}.`);
    const list = lent.get(used.file);
    const index = list.includes(text) ? list.indexOf(text) : list.push(text) - 1;
    const other = `__file_${used.file.replace(/\W/g, "_")}`;
    const load = `require(${specifier(file, `${used.file}.cjs`)})._`;
    if (used.file === core.file) {
      heads.add(`const ${other} = ${load};`).add(`const ${text} = ${other}[${index}];`);
      return text;
    }
    heads.add(`let ${other}_lent; const ${other} = () => ${other}_lent ??= ${load};`);
    // The brackets keep `new` from taking the call for its own.
    const value = `(${other}()[${index}])`;
    const isHandedOn = used.door && used.isFunction && code[at + text.length] !== "(";
    return isHandedOn ? `((...args) => ${value}(...args))` : value;
  });
  return [...heads, body].join("\n");
}

/** Node searches a CommonJS file for its exports before an import, so what it imports is one line that requires the file. */
function writeWrapper(file, names) {
  write(`${file}.shim.cjs`, `exports.all = require(${specifier(file, `${file}.cjs`)});\n`);
  const from = specifier(file, `${file}.shim.cjs`);
  write(`${file}.mjs`, `import { all } from ${from};\nexport const { ${names.join(", ")} } = all;\n`);
}

export async function writeCommonJs() {
  const { declarations, exported } = await readDeclarations([...entries, ...doors].map(({ source }) => source));
  const all = [...declarations.values()];
  place(all, exported);

  const lent = new Map([...entries, ...doors].map(({ file }) => [file, []]));
  const files = [...lent.keys()].map((file) => {
    const own = all.filter((each) => each.file === file);
    const lines = own.map(({ code }) => code);
    const shown = entries.flatMap((entry) => (entry.file === file ? Object.entries(exported[entry.source]) : []));
    if (shown.length > 0) {
      const names = shown.map(([name]) => name);
      // A second copy of every catalogue would add 150 kB to the package.
      if (isCatalog(file)) write(`${file}.js`, `export { ${names} } from ${specifier(file, `${file}.cjs`)};\n`);
      else writeWrapper(file, names);
      lines.push('Object.defineProperty(exports, "__esModule", { value: true });');
      lines.push(...shown.map(([name, declaration]) => `exports.${name} = ${marked(declaration.name)};`));
    }
    return { file, own, code: link(file, lines.join("\n"), declarations, lent) };
  });

  for (const { file, own, code } of files) {
    const whole = `"use strict";\n${code}\nObject.defineProperty(exports, "_", { value: [${lent.get(file)}] });`;
    // Node prints the line of an uncaught error, so lines of code stay short.
    const minified = await transform(whole, {
      format: "cjs",
      target: "es2022",
      minify: true,
      lineLimit: isCatalog(file) ? 0 : 120,
      charset: charsetOf(file),
    });
    write(`${file}.cjs`, minified.code + notices(own.map(({ id }) => id)));
  }
}
