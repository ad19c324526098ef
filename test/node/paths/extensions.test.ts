import { expect, test } from "vitest";
import { Cli, Opt, Value } from "weaver-ts";
import { path, pathList } from "weaver-ts/node";
import { finish, message } from "../../support/parse.js";

const extensions = ["json", ".tar.gz"];
const REFUSAL = "its name must end with .json or .tar.gz";

test.each(["a.json", "A.JSON", "up/a.b.tar.gz", ".json", "bundle.json/"])("%s has one of the extensions", (word) => {
  expect(path({ extensions }).parse(word)).toEqual({ ok: true, value: word });
});

test.each(["json", "ajson", "a.json5", "a.gz", "a.json/b", "-"])("%s has none of them", (word) => {
  expect(path({ extensions }).parse(word)).toEqual({ ok: false, error: REFUSAL });
});

test("a list names the entry that has none", () => {
  expect(pathList({ extensions }).parse("a.json:b.txt")).toEqual({ ok: false, error: `in its entry 2, ${REFUSAL}` });
});

test("the other settings still apply", () => {
  expect(path({ extensions, mustExist: true }).parse("nowhere.json").error).toBe("it does not exist");
});

test("help and the config list them, each with its dot", () => {
  const parser = path({ extensions });
  const pair = Opt.maybe({ long: "pair", parser: Value.tuple([Value.str, parser]) });
  const cli = finish(Cli.weave({ input: Opt.maybe({ long: "input", parser }), pair }));
  const dotted = { paths: "file", extensions: [".json", ".tar.gz"] };
  expect(cli.config.options).toMatchObject([dotted, { tuple: [{}, dotted] }]);
  expect(message(cli, "--help")).toMatch(/--input PATH +\[extensions: \.json, \.tar\.gz\]/);
  expect(message(cli, "--help")).toContain("[extensions for word 2: .json, .tar.gz]");
});

test.each([[[]], [[""]], [["."]], [["*.json"]], [["a/b"]], [[".a b"]], [[7]], [".json"]])(
  "the extensions %j are a mistake in the definition",
  (wrong) => {
    const option = Opt.maybe({ long: "input", parser: path({ extensions: wrong }) });
    expect(() => Cli.assertValid(Cli.finish(option, { name: "app" }))).toThrow(/--input needs a list of one or more/);
  },
);
