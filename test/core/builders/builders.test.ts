import { expect, test, vi } from "vitest";
import { Cli, Opt, Param, Result, SubCmd, Value } from "weaver-ts";
import { flat, nested } from "../../support/definitions.js";
import { data, finish, kinds, message, parse } from "../../support/parse.js";

const force = Opt.flag({ short: "f" });
const file = Param.str({ name: "file" });

test("groups are spread in, and a woven field nests", () => {
  const cli = finish(Cli.weave(Cli.weave({ force }), { inner: Cli.weave({ file }), mode: Cli.constant("x") }));
  expect(data(cli, "a -f")).toEqual({ force: true, inner: { file: "a" }, mode: "x" });
});

test("any name can be a field's", () => {
  const value = data(
    finish(Cli.weave({ ["__proto__"]: force, node: Opt.count({ short: "v" }) }, { constructor: file })),
    "a",
  );
  expect(Object.entries(value)).toEqual([
    ["__proto__", false],
    ["node", 0],
    ["constructor", "a"],
  ]);
});

test("combine and map compute a value", () => {
  const both = Cli.combine(
    force,
    Cli.map(file, (name) => name.toUpperCase()),
    (a, b) => [a, b],
  );
  expect(data(finish(both), "a")).toEqual([false, "A"]);
});

test("tryMap rejects a value at its word, and nothing above it runs", () => {
  const above = vi.fn();
  const checked = Cli.tryMap(file, (name) => (name === "ok" ? Result.ok(1) : Result.err("Not that one.")));
  expect(data(finish(checked), "ok")).toBe(1);
  const cli = finish(Cli.map(Cli.weave({ force }, { checked }), above));
  expect(parse(cli, "-f no").errors).toMatchObject([{ kind: "RuleBroken", reason: "Not that one.", index: 1 }]);
  expect(above).not.toHaveBeenCalled();
});

test("a default function runs only when its value is needed", () => {
  const fallback = vi.fn(() => 6);
  const cli = finish(Opt.u8({ short: "n", default: fallback }));
  for (const line of ["-n 1", "--help", "--bogus"]) message(cli, line);
  expect(fallback).not.toHaveBeenCalled();
  expect(data(cli, "")).toBe(6);
});

test("no parser or mapper runs for help or version", () => {
  const spy = vi.fn();
  const cli = finish(Cli.map(Opt.single({ short: "x", parser: spy }), spy), { version: "1" });
  expect([...kinds(cli, "-x 1 -h"), ...kinds(cli, "-x 1 -V")]).toEqual(["ShowHelp", "ShowVersion"]);
  expect(spy).not.toHaveBeenCalled();
});

test("nothing carries over between parses, and the input is left alone", () => {
  const first = data(flat, Object.freeze(["-v", "a"]));
  first.tags.push("changed");
  first.files.push("changed");
  expect(data(flat, "")).toMatchObject({ verbose: 0, tags: [], files: [] });

  const given = ["a"];
  const cli = finish(Opt.single({ short: "x", parser: (text) => Result.ok([text]), default: given }));
  given.push("changed");
  data(cli, "").push("changed");
  expect(data(cli, "")).toEqual(["a"]);
});

test("subcommands yield their mapper's result or their value", () => {
  const cli = finish(
    SubCmd.required([
      SubCmd.finish(file, { name: "size", mapper: (name) => name.length }),
      SubCmd.empty({ name: "none", value: null }),
    ]),
  );
  expect([data(cli, "size abc"), data(cli, "none")]).toEqual([3, null]);
});

test("dispatch calls the one handler, and names a missing one", () => {
  const { command } = data(nested, "sync x");
  expect(SubCmd.dispatch(command, { sync: ({ target }) => target, db: () => "db" })).toBe("x");
  expect(() => SubCmd.dispatch({ name: "constructor", args: 1 }, {})).toThrow('no handler for "constructor"');
});

test("dispatch takes a class's methods, and nothing that every object has", () => {
  class Handlers {
    base = 1;
    add(args) {
      return this.base + args;
    }
  }
  expect(SubCmd.dispatch({ name: "add", args: 2 }, new Handlers())).toBe(3);
  expect(SubCmd.dispatch({ name: "constructor", args: 2 }, { constructor: (args) => args })).toBe(2);
  for (const name of ["constructor", "toString", "valueOf", "__proto__"]) {
    for (const handlers of [{}, new Handlers()]) {
      expect(() => SubCmd.dispatch({ name, args: 1 }, handlers)).toThrow(`no handler for "${name}"`);
    }
  }
});

test("the config survives JSON", () => {
  for (const { config } of [flat, nested, finish(Opt.u64({ short: "n", help: undefined, default: 1n }))]) {
    expect(JSON.parse(JSON.stringify(config))).toStrictEqual(config);
  }
});

test("parseOrDisplayMessage gives a value or a message with its exit code", () => {
  expect(Cli.parse_or_display_message(finish(file), ["a"])).toEqual({ ok: true, value: "a", warnings: [] });
  expect(Cli.parseOrDisplayMessage(flat, ["-V"])).toEqual({ ok: false, error: "1.0", exitCode: 0 });
  expect(Cli.parseOrDisplayMessage(flat, ["-h"])).toEqual({ ok: false, error: flat.help(), exitCode: 0 });
  expect(Cli.parseOrDisplayMessage(nested, ["db", "migrat"])).toMatchObject({ ok: false, exitCode: 2 });
});

test.each([
  [() => Cli.weave({ force: Opt.flag }), 'The field "force" is not a builder'],
  [() => Cli.finish({ force }, { name: "app" }), "is not a builder"],
  [() => SubCmd.required([file]), "not a subcommand"],
  [() => Opt.single({ short: "x" }), "The parser setting is missing"],
  [() => Cli.parseOrDisplayMessage(file, []), "Cli.assertValid"],
  [() => Value.choice("a", "b"), "one array of words"],
  [() => finish(Cli.tryMap(force, () => 1)).parser([]), "must give Result.ok or Result.err"],
  [() => finish(Cli.weave(Cli.map(force, () => new Date()))).parser([]), "must yield a plain record"],
  [() => flat.parser("-f a"), "an array of words"],
])("a caller without types is told what was wrong: %s", (call, text) => {
  expect(call).toThrow(text);
});
