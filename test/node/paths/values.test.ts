import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { finished } from "node:stream/promises";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Opt } from "weaver-ts";
import { glob, input, output, path, pathList, stdin, stdout, xdg } from "weaver-ts/node";
import { data, finish, message } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const { dir, write } = scratch();
const file = write("a.txt", "text");
const using = (parser, settings = {}) => finish(Opt.single({ short: "x", parser, ...settings }));
const read = (parser, word) => data(using(parser), [`-x=${word}`]);

beforeEach(() => vi.stubEnv("HOME", dir));
afterEach(() => vi.unstubAllEnvs());

test.each([
  [path(), "a/../b", "a/../b"],
  [path(), "~other", "~other"],
  [path({ mustExist: true, kind: "file" }), "~/a.txt", file],
  [path({ kind: "directory" }), "~", dir],
  [path({ kind: "directory" }), "~/new", join(dir, "new")],
  [pathList, "a::~/b", ["a", join(dir, "b")]],
])("path %# reads %j", (parser, word, value) => {
  expect(read(parser, word)).toEqual(value);
});

test.each([
  [path(), "", "the path is empty"],
  [path(), "a\0", "NUL"],
  [path({ mustExist: true }), "~/new", "it does not exist"],
  [path({ kind: "file" }), "~", "it is a folder"],
  [path({ kind: "directory" }), "~/a.txt", "it is not a folder"],
  [pathList({ mustExist: true }), "~:~/new", "in its entry 2, it does not exist"],
  [input, "~/new", "it does not exist"],
  [input, "~", "it is a folder"],
  [output, "~", "it is a folder"],
  [output, "~/new/b", "the folder that should hold it does not exist"],
  [output, "~/a.txt/b", "a part of its path is not a folder"],
  [glob, "", "expected a pattern"],
  [glob, "{a,b", "closed brackets"],
  [glob, "[]", "closed brackets"],
  [glob, "[z-a]", "backward range"],
  [glob, "[[:nope:]]", "unknown class"],
  [glob, "{1..999999999}", "100,000"],
  [glob, "{a,b}".repeat(40), "100,000"],
  [glob, "{,}".repeat(40), "100,000"],
  [glob, "[a", "closed brackets"],
  [glob, "*".repeat(5000), "4096"],
])("parser %# refuses its word", (parser, word, why) => {
  expect(message(using(parser), [`-x=${word}`])).toContain(why);
});

test.each([
  ["src/**/*.{ts,js}", ["src/a.ts", "./src/b/c.js"], ["a.ts", "src/a.tsx", "src/.b/c.ts"]],
  ["?[!a-c].txt", ["ad.txt"], ["ab.txt", "a/d.txt"]],
  ["notes (2)*", ["notes (2).txt"], ["notes 2.txt"]],
  ["*a*a*a*a*a*a*a*b", [`${"a".repeat(600)}b`], ["a".repeat(600)]],
  ["./a/**", ["a", "a/", "a/b/c"], ["b", "a/.c", ""]],
  ["!!a/*", ["a/b", "a/b/"], ["a/"]],
  ["[^/]?", ["a😀"], ["a/b"]],
  ["!*.md", ["a.ts"], ["a.md"]],
])("the glob %s matches", (pattern, yes, no) => {
  expect([...yes, ...no].filter(read(glob, pattern).matches)).toEqual(yes);
  expect(using(glob, { default: read(glob, pattern) }).help()).toContain(`[default: ${pattern}]`);
});

test("every parser of paths says so", () => {
  const parsers = [path(), pathList, input, output, pathList({ kind: "directory" })];
  expect(parsers.map((parser) => parser.paths)).toEqual(["file", "file", "file", "file", "directory"]);
});

describe("streams", () => {
  test("parsing creates and truncates nothing, and opening does", async () => {
    const [fresh, old] = [read(output, "~/fresh"), read(output, write("old", "kept"))];
    expect([existsSync(fresh.path), readFileSync(old.path, "utf8")]).toEqual([false, "kept"]);
    await finished(fresh.open().end("new"));
    await finished(old.open({ append: true }).end("!"));
    expect([await text(read(input, "~/fresh").open()), readFileSync(old.path, "utf8")]).toEqual(["new", "kept!"]);
  });

  test("- is the standard stream, which can be the default", () => {
    expect(read(input, "-").open()).toBe(process.stdin);
    expect(read(output, "-")).toBe(stdout);
    expect(using(input, { default: stdin }).help() + using(output, { default: stdout }).help()).toMatch(
      /default: -.*default: -/s,
    );
  });
});

test("xdg follows its variables, and ignores empty and relative ones", () => {
  const env = {
    HOME: "/h",
    XDG_CONFIG_HOME: "/c",
    XDG_DATA_HOME: "relative",
    XDG_CACHE_HOME: "",
    XDG_CONFIG_DIRS: "/x:y:/z",
  };
  expect(xdg("app", { env })).toEqual({
    config: "/c/app",
    data: "/h/.local/share/app",
    cache: "/h/.cache/app",
    state: "/h/.local/state/app",
    runtime: undefined,
    configDirs: ["/c/app", "/x/app", "/z/app"],
    dataDirs: ["/h/.local/share/app", "/usr/local/share/app", "/usr/share/app"],
  });
  expect(xdg("app", { env: { XDG_RUNTIME_DIR: "/run/1" } })).toMatchObject({
    runtime: "/run/1/app",
    configDirs: [join(dir, ".config/app"), "/etc/xdg/app"],
  });
});

test.each([path(), pathList, input, output])("a typed ~ is an error without a home folder, for parser %#", (parser) => {
  vi.stubEnv("HOME", "");
  expect(message(using(parser), ["-x=~/a"])).toContain("~ stands for the home folder, and none is set");
});
