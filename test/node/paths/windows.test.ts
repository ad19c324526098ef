// The rules for Windows, with its name and its paths put into this process. compat/ runs them on Node for Windows.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Cli, Opt, Param } from "weaver-ts";
import { configFile, glob, input, output, path as pathParser } from "weaver-ts/node";
import { data, finish, message } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const { dir, write } = scratch();
const r = String.raw;
const taking = (parser) => finish(Param.single({ name: "it", parser }));
const sentence = (cli, words) => message(cli, words).replace(/\s+/g, " ");

const { platform, getBuiltinModule } = process;
const useWindowsPaths = () =>
  vi
    .spyOn(process, "getBuiltinModule")
    .mockImplementation((id) => (id === "node:path" ? path.win32 : getBuiltinModule(id)));
beforeEach(() => void Object.defineProperty(process, "platform", { value: "win32" }));
afterEach(() => {
  Object.defineProperty(process, "platform", { value: platform });
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each([
  ["NUL", r`\\.\nul`],
  ["nul:", r`\\.\nul`],
  ["Con", r`\\.\con`],
  ["COM1", r`\\.\com1`],
  ["//./NUL", "//./NUL"],
  [r`\\.\pipe\a\b`, r`\\.\pipe\a\b`],
])("%s is a device", (word, device) => {
  for (const parser of [input, output]) expect(data(taking(parser), [word]).path).toBe(device);
  expect(data(taking(pathParser({ mustExist: true })), [word])).toBe(device);
});

test.each(["null", "nul.txt", r`.\aux`, r`\\.\C:\a`])("%s is a file", (word) => {
  expect(data(taking(pathParser()), [word])).toBe(word);
  expect(sentence(taking(input), [word])).toContain("it does not exist.");
});

test.each([
  ["*.txt", input, "it does not exist: no name on Windows can hold * or ?"],
  ["a?.txt", output, "cmd.exe does not expand them"],
  [r`C:\sub dir"`, pathParser({ mustExist: true }), "drop that backslash"],
  [r`\\?\C:\a`, input, "it does not exist."],
  ["new\\", output, "the folder that should hold it does not exist"],
])("%s is refused with its cause", (word, parser, reason) => {
  expect(sentence(taking(parser), [word])).toContain(reason);
});

test.each([
  [r`src\*.ts`, r`src\a.ts`, r`src\b\a.ts`],
  [r`.\src\?.ts`, "src/a.ts", "src/ab.ts"],
  [r`C:\src\**\*.ts`, r`C:\src\b\a.ts`, r`D:\src\a.ts`],
  [r`\\host\share\*`, r`\\host\share\a`, r`\host\share\a`],
  [r`{src\a,lib}\*`, r`src\a\b`, r`src\b`],
  [r`!src\*`, r`lib\a`, r`src\a`],
  [r`a\[1\]\{b\}`, "a[1]{b}", r`a\1\b`],
  [r`x[a\-c]`, "x-", "xb"],
  [r`app\[id]\a.ts`, r`app\[id]\a.ts`, r`app\x\a.ts`],
])("the glob %s matches %s and not %s", (pattern, ...paths) => {
  expect(paths.map(data(taking(glob), [pattern]).matches)).toEqual([true, false]);
});

test.each([
  [r`Q:\a.txt`, r`Q:\a.txt`],
  ["it's*", "it's*"],
  ["", '""'],
  ["a&b", '"a&b"'],
  ["C:\\a b\\", r`"C:\a b\\"`],
  [r`a\"b`, r`"a\\\"b"`],
])("an error shows the word %s as %s", (word, shown) => {
  expect(message(taking(pathParser()), ["x", word])).toContain(`  app x ${shown}\n`);
});

test.each([
  [r`C:\Users\Me\AppData\Roaming\app\a.json`, r`%APPDATA%\app\a.json`],
  [r`E:\Local\app\a.json`, r`%LOCALAPPDATA%\app\a.json`],
  ["c:/users/me/a.json", "~/a.json"],
  [r`C:\Users\Meg\a.json`, r`C:\Users\Meg\a.json`],
])("help shows %s as %s, and the config keeps it", (file, shown) => {
  vi.stubEnv("USERPROFILE", r`C:\Users\Me`);
  vi.stubEnv("APPDATA", r`C:\Users\Me\AppData\Roaming`);
  vi.stubEnv("LOCALAPPDATA", "E:\\Local\\");
  const cli = finish(Cli.weave(), { plugins: [configFile({ search: [file] })] });
  expect(cli.help()).toContain(`from ${shown}.`);
  expect(cli.config.files[0].search).toEqual([{ path: file }]);
});

test.each([
  ["D:x", "D:x"],
  ["NUL", r`\\.\nul`],
  ["x", `${dir}\\x`],
])("relativeTo makes %s into %s", (out, placed) => {
  const file = write("a.json", JSON.stringify({ out }));
  useWindowsPaths();
  const plugins = [configFile({ option: "config", relativeTo: "file" })];
  const cli = finish(Opt.single({ long: "out", parser: pathParser() }), { plugins });
  expect(data(cli, ["--config", file])).toBe(placed);
});

test.each([
  ["is spelt in another case", (folder) => folder.toLowerCase(), "ME"],
  ["is on a drive that cannot give its true name", () => fs.statSync(""), "me"],
])("an upward search stops at a home that %s", (_, native, home) => {
  write("up.json", '{"port":1}');
  write("me/p/keep", "");
  vi.spyOn(os, "homedir").mockReturnValue(`${dir}/${home}`);
  const real = (folder) => (folder === "." ? `${dir}/me/p` : folder);
  Object.assign(vi.spyOn(fs, "realpathSync").mockImplementation(real), { native });
  const plugins = [configFile({ search: [{ up: "up.json" }] })];
  expect(data(finish(Opt.u16({ long: "port", default: 0 }), { plugins }), [])).toBe(0);
});
