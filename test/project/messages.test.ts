// The English of each message stands where it is used. This gathers it, and keeps the ids and the catalogue en in step with it.
// After a change to a message: npx vitest run test/project/messages.test.ts --update
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../support/scratch.js";

const source = join(root, "src");
const textOf = (node) => {
  if (ts.isStringLiteral(node)) return node.text;
  if (!ts.isObjectLiteralExpression(node)) throw new Error(`This is not a literal: ${node.getText()}`);
  return Object.fromEntries(node.properties.map(({ name, initializer }) => [name.text, textOf(initializer)]));
};

const messages = [];
for (const name of readdirSync(source, { recursive: true }).filter((each) => each.endsWith(".ts"))) {
  const code = readFileSync(join(source, name), "utf8");
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === "say")
      messages.push([...node.arguments.slice(0, 2).map(textOf), /^(core|node)\b/.exec(name)?.[0] ?? "others"]);
    ts.forEachChild(node, visit);
  };
  if (/import \{[^}]*\bsay\b[^}]*\}/.test(code)) visit(ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true));
}
messages.sort(([a], [b]) => (a < b ? -1 : 1));

const HEAD = "// Written by test/project/messages.test.ts from the calls of `say`. Do not edit.\n";

test("no id is used twice", () => {
  expect(messages.length).toBeGreaterThan(200);
  expect(messages.filter(([id], at) => messages[at + 1]?.[0] === id)).toEqual([]);
});

test("MessageId lists the ids, with a line for each area", async () => {
  const areas = new Map();
  for (const [area, name] of messages.map(([id]) => id.split(".")))
    areas.set(area, [...(areas.get(area) ?? []), `"${name}"`]);
  const lines = Array.from(areas, ([area, names]) => `  | \`${area}.\${${names.join(" | ")}}\``).join("\n");
  const text = `${HEAD}\n/** The name of one message in a \`Catalog\`. */\nexport type MessageId =\n${lines};\n`;
  await expect(text).toMatchFileSnapshot(join(source, "core/text/message-ids.ts"));
});

test.each(["core", "node", "others"])("the catalogue en has the English of %s", async (part) => {
  const lines = messages.flatMap(([id, text, from]) => (from === part ? `  "${id}": ${JSON.stringify(text)},` : []));
  const text = `${HEAD}import type { Catalog } from "../../index.js";

export const ${part}: Catalog["texts"] = {
${lines.join("\n")}
};
`;
  await expect(text).toMatchFileSnapshot(join(source, `locales/en/${part}.ts`));
});
