import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { Cli, Opt, Param, Value } from "weaver-ts";
import { complete } from "weaver-ts/completion";
import { path, pathList } from "weaver-ts/node";
import { finish } from "../support/parse.js";
import { scratch } from "../support/scratch.js";

const folder = scratch();
for (const name of ["a.json", "aB.JSON", "a.txt", "a.yml", "ab/c"]) folder.write(name, "");
beforeAll(() => void vi.stubEnv("HOME", folder.dir));
afterAll(() => void vi.unstubAllEnvs());

const [json, yml] = [path({ extensions: ["json"] }), path({ extensions: [".yml"] })];
const folders = path({ kind: "directory" });
const cli = finish(
  Cli.weave(
    {
      verbose: Opt.flag({ short: "v" }),
      out: Opt.maybe({ short: "o", long: "out", parser: yml }),
      json: Opt.maybe({ long: "json", parser: Value.map(json, String) }),
      many: Opt.list({ long: "many", parser: yml, separator: "," }),
      search: Opt.maybe({ long: "search", parser: pathList({ extensions: [".yml"] }) }),
      all: Opt.maybe({ long: "all", parser: pathList }),
      key: Opt.maybe({ long: "key", parser: pathList, secret: true }),
      recent: Opt.maybe({ long: "recent", parser: yml, complete: () => ["~/aliased"] }),
      pair: Opt.maybe({ long: "pair", parser: Value.tuple([json, yml]) }),
      either: Opt.maybe({ long: "either", parser: Value.or(json, yml) }),
      wider: Opt.maybe({ long: "wider", parser: Value.or(json, path()) }),
      place: Opt.maybe({ long: "place", parser: Value.or(folders, yml) }),
      bundle: Opt.maybe({ long: "bundle", parser: path({ kind: "directory", extensions: [".yml"] }) }),
    },
    { sources: Param.leading({ name: "sources", parser: json }) },
    { target: Param.single({ name: "target", parser: yml }) },
  ),
);

test.each([
  ["-o", "", "a.yml ab/"],
  ["", "-o", "a.yml ab/"],
  ["", "-vo", "a.yml ab/"],
  ["", "-vo=", "a.yml ab/"],
  ["", "-xo", ""],
  ["--json", "", "a.json aB.JSON ab/"],
  ["", "--many=x.yml,", "a.yml ab/"],
  ["--search", "x.yml:y.yml:", "a.yml ab/"],
  ["", "--all=/lib:", "a.json a.txt a.yml aB.JSON ab/"],
  ["--key", "x:", ""],
  ["--recent", "", "aliased a.yml ab/"],
  ["--pair x.json", "", "a.yml ab/"],
  ["--either", "", "a.json a.yml aB.JSON ab/"],
  ["--wider", "", "a.json a.txt a.yml aB.JSON ab/"],
  ["--place", "", "a.yml ab/"],
  ["--bundle", "", "ab/"],
  ["x.json", "", "a.json a.yml aB.JSON ab/"],
])("after %j, a path that follows %j can be %j", async (before, lead, expected) => {
  const found = await complete(cli, [...before.split(" ").filter(Boolean), `${lead}~/a`]);
  const names = expected.split(" ").filter(Boolean);
  expect(found.map(({ value }) => value)).toEqual(names.map((name) => `${lead}~/${name}`));
});

test("a folder is an unfinished word", async () => {
  expect(await complete(cli, ["-o", "~/a"])).toEqual([{ value: "~/a.yml" }, { value: "~/ab/", more: true }]);
});
