// Every order of the sorts of field, in every way to write it: the compiler must judge it as Cli.finish does.

import { expect, test } from "vitest";
import { Cli, Opt, Param, SubCmd } from "weaver-ts";
import { failingLines } from "../support/compile.js";
import { scratch } from "../support/scratch.js";

const folder = scratch();

const SORTS = {
  option: (name) => `Opt.flag({ long: "${name}" })`,
  command: (name) => `SubCmd.optional([SubCmd.empty({ name: "${name}" })])`,
  single: (name) => `Param.str({ name: "${name}" })`,
  list: (name) => `Param.strList({ name: "${name}" })`,
  constant: () => "Cli.constant(1)",
};
const NAMES = ["aa", "bb", "cc"];
const sorts = Object.keys(SORTS);
const declarations = sorts.flatMap((sort) => NAMES.map((name) => `const ${sort}_${name} = ${SORTS[sort](name)};`));

const TWO = [
  "Cli.weave({ A }, { B })",
  "Cli.weave({ A }, c ? { B } : {})",
  "Cli.weave(c ? { A } : {}, { B })",
  "Cli.weave(c ? {} : { A }, d ? { B } : {})",
  "Cli.weave({ ...(c && { A }) }, { ...(d ? { B } : {}) })",
  "Cli.weave({ A }, c ? Cli.weave({ B }) : {})",
  "Cli.weave(c ? Cli.weave({ A }) : {}, { B })",
  "Cli.weave({ A }, ...(c ? [{ B }] : []))",
  "Cli.weave(...(c ? [{ A }] : []), { B })",
  "Cli.weave({ x: c ? A : option_cc }, { B })",
  "Cli.weave({ A }, { x: c ? B : constant_cc })",
  "Cli.weave({ x: Cli.map(A, String) }, { y: Cli.weave({ B }) })",
  "Cli.combine(A, B, () => 0)",
];
const THREE = ["Cli.weave({ A }, { B }, { C })", "Cli.weave(Cli.weave({ A }, c ? { B } : {}), { C })"];
// The compiler cannot see the order of keys, so such a record must be right in both orders.
const RECORDS = ["Cli.weave({ A, B })", "Cli.weave({ A, ...(c && { B }) })"];

const pairs = sorts.flatMap((a) => sorts.map((b) => [a, b]));
const triples = pairs.flatMap((pair) => sorts.map((sort) => [...pair, sort]));
const write = (form, order) =>
  form.replace(/\b[ABC]\b/g, (letter) => `${order["ABC".indexOf(letter)]}_${NAMES["ABC".indexOf(letter)]}`);

function finishRefuses(code) {
  const build = new Function("Cli", "Opt", "Param", "SubCmd", "c", "d", `${declarations.join("")} return ${code};`);
  return [true, false].some((c) =>
    [true, false].some(
      (d) => Cli.finish(build(Cli, Opt, Param, SubCmd, c, d), { name: "app" }).error?.kind === "FieldsOutOfOrder",
    ),
  );
}

test("the compiler refuses exactly the orders that Cli.finish refuses in some branch", () => {
  const table = (forms, orders) => forms.flatMap((form) => orders.map((order) => [write(form, order)]));
  const rows = [
    ...table(TWO, pairs),
    ...table(THREE, triples),
    ...RECORDS.flatMap((form) => pairs.map(([a, b]) => [write(form, [a, b]), write(form, [b, a])])),
  ];
  const header = ['import { Cli, Opt, Param, SubCmd } from "weaver-ts";', "declare const c: boolean, d: boolean;"];
  const lines = [...header, ...declarations, ...rows.map(([code]) => `${code};`)];
  const failing = failingLines(folder.write("orders.ts", lines.join("\n")));

  const refused = rows.filter((ways) => ways.some(finishRefuses)).map(([code]) => `${code};`);
  expect(failing.map((line) => lines[line])).toEqual(refused);
  expect(refused.length).toBeGreaterThan(250);
  expect(rows.length - refused.length).toBeGreaterThan(250);
});
