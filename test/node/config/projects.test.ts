import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import os, { tmpdir } from "node:os";
import path, { join } from "node:path";
import { parse as parseToml } from "smol-toml";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Cli, Opt, Value } from "weaver-ts";
import { appDirs, configFile, envFile, input, pathList, path as pathParser, xdg } from "weaver-ts/node";
import { parse as parseYaml } from "yaml";
import { data, finish, kinds, message } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const { dir, write } = scratch(fs.realpathSync(tmpdir()));
const formats = { ".yaml": parseYaml, ".toml": parseToml };
const fields = Cli.weave({
  mode: Opt.maybeStr({ long: "mode", env: "MODE" }),
  port: Cli.withOrigin(Opt.maybeU16({ long: "port", env: "PORT" })),
  ratio: Opt.maybeF64({ long: "ratio" }),
  size: Opt.maybe({ long: "size", parser: Value.byteSize }),
  cache: Opt.flag({ long: "cache", negatable: true }),
  out: Opt.maybe({ long: "out", parser: pathParser() }),
  from: Opt.maybe({ long: "from", parser: input }),
  libs: Opt.maybe({ long: "libs", parser: pathList }),
  labels: Opt.list({ long: "label", parser: Value.keyValue }),
  extra: Opt.maybe({ long: "extra", parser: Value.json }),
});
const using = (settings, ...more) =>
  finish(fields, { plugins: [configFile({ option: "config", formats, ...settings }), ...more] });
const named = (name, text) => ["--config", write(name, text)];
const start = process.cwd();
afterEach(() => {
  process.chdir(start);
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each([
  ["a.jsonc", '// a\n{"mode": /* b */ "//c",}', { mode: "//c" }],
  ["a.json", '{"label":{"a":1.10,"b":"x=y","c":null}}', { labels: [{ value: "1.10" }, { key: "b", value: "x=y" }] }],
  ["a.json", '{"libs":["a","b"],"ratio":0.10000000000000001}', { libs: ["a", "b"], ratio: 0.1 }],
  ["a.toml", "# since 2.0\nmode = 2\nratio = 2.0", { mode: "2", ratio: 2 }],
  ["a.toml", "ratio = 3.1415926535897931\nsize = 10_000", { ratio: Math.PI, size: 10_000 }],
  ["a.toml", "# 0.1000000000000000000001\n[extra]\n1 = [0.1, 'a 2']", { extra: { 1: [0.1, "a 2"] } }],
  ["a.yaml", "ratio: 1.0\nlabel:\n  a: 1", { labels: [{ key: "a", value: "1" }] }],
])("%s %j is read", (name, text, value) => expect(data(using({}), named(name, text))).toMatchObject(value));

test.each([
  ["a.toml", "ratio = 1.1\nmode = 1.10", 'key "mode": This number cannot'],
  ["a.json", '{"libs":[false]}', "Expected a path"],
  ["a.json", '{"libs":[null]}', "Expected a value or a list"],
  ["a.json", '{"libs":["a:b"]}', 'cannot hold ":"'],
  ["a.json", '{"label":{"a=b":1}}', "Expected a table with one value"],
  ["a.json", '{"no-cache":true}', 'Set "cache" to false.'],
  ["a.json", '{"noCache":true}', 'Set "cache" to false.'],
  ["a.json", "```json\n{}\n```", "a.json:1: The file holds a Markdown code fence"],
  ["a.yaml", "```yaml\nmode: a\n```", "Markdown code fence"],
  ["a.json", '{\n\u00a0"mode":"a"}', "a.json:2: There is a no-break space"],
  ["a.json", '{"mode":"a\u00a0b" 1}', "comma expected"],
  ["a.toml", "mode\u00a0= 'a'", "no-break space"],
  ["a.yaml", "mode:\u00a0a", "a.yaml:1: There is a no-break space"],
  ["a.yaml", "\u00a0mode: a", "no-break space"],
])("%s %j is refused", (name, text, sentence) => expect(message(using({}), named(name, text))).toContain(sentence));

test("padding is dropped outside text", () => {
  const pad = " ".repeat(300_000);
  const text = `/* " */${pad}// "\n{${pad}"mode":"//\\"${pad}"${pad}} //`;
  expect(data(using({}), named("a.json", text)).mode === `//"${pad}`).toBe(true);
});

test("a JSON file can hold any number of values", () => {
  expect(data(using({}), named("a.json", `{"extra":[${"[0,1],".repeat(400_000)}]}`)).extra).toHaveLength(400_000);
});

test.each([
  [{ out: true }, { out: "true" }, "is read as a file"],
  [{ out: "C:\tools" }, { out: "C:\tools" }, "control character"],
  [{ libs: "x\ny" }, { libs: ["x\ny"] }, "control character"],
])("%j is read with a warning", (table, value, sentence) => {
  const outcome = Cli.parseOrDisplayMessage(using({}), named("a.json", JSON.stringify(table)));
  expect(outcome).toMatchObject({ value, warnings: [expect.stringContaining(sentence)] });
});

describe("searching", () => {
  write("up.json", '{"port":1}');
  write("repo/.git", "");
  const manifest = write("repo/package.json", '{"name":"x","app":{"port":2},"tool":{"app":{"port":3}}}');
  write("repo/a/package.json", '{"name":"y"}');
  write("repo/a/up.json/file", "");
  write("plain/a/file", "");
  const port = (folder, ...search) => {
    process.chdir(join(dir, folder));
    return data(using({ search }), "").port;
  };

  test.each([
    ["plain/a", { up: "up.json" }, 1],
    ["repo/a", { up: "up.json" }, undefined],
    ["repo/a", { up: "package.json", key: "app" }, 2],
    ["repo", { path: "package.json", key: "tool.app" }, 3],
    ["repo", { path: "package.json", key: "constructor" }, undefined],
    ["repo/a", "up.json", undefined],
  ])("in %s, %j gives %s", (folder, entry, value) => expect(port(folder, entry).value).toBe(value));

  test("it stops at home", () => {
    vi.stubEnv("HOME", join(dir, "plain"));
    expect(port("plain/a", { up: "up.json" }).value).toBeUndefined();
  });

  test("another user's file, and one in a closed folder, are passed over", () => {
    const stat = vi.spyOn(fs, "statSync").mockReturnValue({ uid: 54_321, isDirectory: () => false });
    expect(port("plain/a", { up: "up.json" }).value).toBeUndefined();
    stat.mockImplementation(() => {
      throw { code: "EACCES" };
    });
    expect(port(".", "up.json").value).toBeUndefined();
  });

  test("a key is part of the origin, also in a named file", () => {
    const cli = using({ search: [{ up: "package.json", key: "app" }] });
    expect(data(cli, ["--config", manifest]).port.origin).toBe(`${manifest}, key "app.port"`);
    expect(data(cli, named("other/package.json", '{"port":9}')).port.value).toBe(9);
    expect(message(using({ search: [{ path: manifest, key: "name" }] }), "")).toContain('key "name": Expected a table');
  });

  test("layers give each field its earliest value, and name its file", () => {
    const [top, low] = [write("top.json", '{"mode":"top"}'), write("low.toml", 'mode = "low"\nport = 5')];
    expect(data(using({ search: [top, top, low], merge: true }), "")).toMatchObject({
      mode: "top",
      port: { value: 5, origin: `${low}, key "port"` },
    });
    const bad = write("bad.json", '{"port":"x"}');
    expect(message(using({ search: [top, bad], merge: true }), "")).toContain(`${bad}, key "port": The value "x"`);
  });

  test.each([
    [true, { json: true }],
    [false, { yaml: true }],
  ])("the earliest layer that chooses from an option set wins: %s", (json, value) => {
    const set = Opt.oneOf({ json: Opt.flag({ long: "json" }), yaml: Opt.flag({ long: "yaml" }) });
    const search = [write("1.json", JSON.stringify({ json })), write("2.json", '{"yaml":true}')];
    const cli = finish(set, { plugins: [configFile({ search, merge: true })] });
    expect(data(cli, "")).toEqual(data(finish(set), `--${Object.keys(value)}`));
  });

  test("help lists the places", () => {
    vi.stubEnv("HOME", "/h");
    const cli = using({ search: [{ up: "package.json", key: "app" }, "/h/a.json"] }, envFile({ search: [".env"] }));
    expect(cli.help().replace(/\s+/g, " ")).toContain(
      'Settings are read from the first of these: "app" in package.json (here or above), ~/a.json. Variables are read from .env.',
    );
  });

  test.each([() => "", () => JSON.parse("")])("without a home the search goes on, and ~ is an error", (homedir) => {
    vi.spyOn(os, "homedir").mockImplementation(homedir);
    expect(port(".", "~/up.json", join(xdg("app", { env: {} }).config, "a.json"), "up.json").value).toBe(1);
    expect(xdg("app", { env: { HOME: "here" } }).cache).toBe("/dev/null/.cache/app");
    for (const line of ["--out=~/a", "--config=~/a"]) expect(message(using({}), line)).toContain("none is set");
  });
});

describe("relativeTo", () => {
  const cli = using({ relativeTo: "file" });

  test("starts paths at the file, and leaves the line's alone", () => {
    const words = named("r/a.json", '{"out":"../o","libs":["l","/m"],"from":"-","mode":"m"}');
    expect(data(cli, words)).toMatchObject({ out: `${dir}/r/../o`, libs: [`${dir}/r/l`, "/m"], mode: "m" });
    expect(data(cli, [...words, "--out=o"]).out).toBe("o");
    expect(message(cli, named("r:s/a.json", '{"libs":"l"}'))).toContain('cannot hold ":"');
  });

  test("knows Windows paths", () => {
    const words = named("r/a.json", JSON.stringify({ out: "D:\\o", libs: ["l", "C:\\m", "\\\\host\\share"] }));
    const real = process.getBuiltinModule;
    vi.spyOn(process, "getBuiltinModule").mockImplementation((id) => (id === "node:path" ? path.win32 : real(id)));
    expect(data(cli, words)).toMatchObject({ out: "D:\\o", libs: [`${dir}/r\\l`, "C:\\m", "\\\\host\\share"] });
  });
});

describe("pipes", () => {
  const typing = (...reads) =>
    vi.spyOn(fs, "readSync").mockImplementation((_, buffer) => {
      const next = reads.shift() ?? "";
      if (next.code) throw next;
      return buffer.write(next);
    });

  test.each(['{"mode":"a: b"}', 'mode = "a: b"', 'mode: "a: b"'])("--config - reads %s", (text) => {
    typing({ code: "EAGAIN" }, text, { code: "EOF" });
    expect(data(using({}), "--config -").mode).toBe("a: b");
  });

  test.each([
    ["mode = a", /Standard input: The text is in no known format.*As .toml, line 1/],
    [{ code: "EISDIR" }, /it is a folder/],
    ["a\0b", /NUL/],
  ])("--config - refuses %j", (read, pattern) => {
    typing(read);
    expect(message(using({}), "--config -")).toMatch(pattern);
  });

  test("a named pipe can hold TOML", () => {
    const pipe = join(dir, "pipe");
    execFileSync("mkfifo", [pipe]);
    spawn("sh", ["-c", 'echo "port = 7" > "$0"', pipe]);
    expect(data(using({}), ["--config", pipe]).port.value).toBe(7);
  });
});

describe("envFile", () => {
  const cli = using({}, envFile({ option: "dotenv" }));
  const dotenv = (text) => ["--dotenv", write(".env", text)];

  test.each([
    ["# a\n\n export MODE = a b # c", "a b"],
    ["MODE='a#$b\\n' # c", "a#$b\\n"],
    ['MODE="a\nb\\nc"', "a\nb\nc"],
    ["MODE=\tC:\\new\\", "C:\\new\\"],
    ["MODE='C:\\d\\'", "C:\\d\\"],
    ["MODE=a\r\nMODE=b", "b"],
    ["MODE= # none\nPORT=1", undefined],
    ['OTHER=$A#b\nJSON="a\\"b"\nKEY="x\nMODE=no\n"', undefined],
  ])("%j gives %j", (text, mode) => expect(data(cli, dotenv(text)).mode).toBe(mode));

  test.each([
    ["A=1\nMODE: hunter2", ".env:2: Expected NAME=value"],
    ['A="hunter2\nMODE=b', ".env:1: The value must end"],
    ['\nMODE="hunter2\\"b"', ".env:2, variable MODE: The value must end"],
    ["MODE=hunter2#b", "cut the value short"],
    ["MODE=$HOME/hunter2", "not expanded"],
    ['MODE="C:\\new"', "backslash"],
    ["MODE=“hunter2”", "curly"],
    ["MODE=\u00a0hunter2", "no-break space"],
    ["```\nMODE=a\n```", "fence"],
    ["PORT=x", '.env:1, variable PORT: The value "x"'],
  ])("%j is refused", (text, sentence) => {
    expect(message(cli, dotenv(text))).toContain(sentence);
    expect(message(cli, dotenv(text))).not.toContain("hunter2");
  });

  test("it ranks between the real variables and config, whatever the order of plugins", () => {
    const search = [write(".env.local", "MODE=local"), "absent", write(".env", "MODE=plain\nPORT=2")];
    const layered = using({ search: [write("c.json", '{"port":3,"mode":"c"}')] }, envFile({ search }));
    const port = { value: 2, source: "env", origin: `${search[2]}:2, variable PORT` };
    expect(data(layered, "")).toMatchObject({ mode: "local", port });
    expect(data(layered, "", { MODE: "real" }).mode).toBe("real");
    expect(process.env.PORT).toBeUndefined();
    expect(kinds(cli, "--dotenv absent")).toEqual(["InvalidSource"]);
  });
});

test.each([
  [
    "win32",
    { USERPROFILE: "C:\\U" },
    "C:\\U\\AppData\\Roaming\\a",
    "C:\\U\\AppData\\Local\\a\\Cache",
    "C:\\ProgramData\\a",
  ],
  [
    "win32",
    { APPDATA: "\\\\h\\s", LOCALAPPDATA: "D:\\L", ProgramData: "E:\\" },
    "\\\\h\\s\\a",
    "D:\\L\\a\\Cache",
    "E:\\a",
  ],
  [
    "darwin",
    { HOME: "/U" },
    "/U/Library/Application Support/a",
    "/U/Library/Caches/a",
    "/Library/Application Support/a",
  ],
  ["linux", { HOME: "/h", XDG_CACHE_HOME: "/c" }, "/h/.config/a", "/c/a", "/etc/xdg/a"],
])("appDirs on %s with %j", (platform, env, config, cache, shared) => {
  expect(appDirs("a", { env, platform })).toMatchObject({ config, cache, configDirs: [config, shared] });
});
