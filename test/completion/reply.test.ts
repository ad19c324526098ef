import { afterEach, expect, test, vi } from "vitest";
import { Cli } from "weaver-ts";
import { cli } from "./shell-app.js";

const reply = async (line) => (await Cli.parseAsync(cli, ["--completion=words", "--", ...line.split(" ")])).error;
afterEach(() => vi.unstubAllEnvs());

test.each([
  ["--key-of p", "more\tport\t\nword\tport\t"],
  ["--json=a", "file\t--json=\t.json/.c++"],
  ["--text a", "file\t\t"],
])("%j is answered with %j", async (line, expected) => {
  expect(await reply(line)).toBe(expected);
});

test.each([
  ["REM", ["show", "remote", "send", "forms", "groups", "hosts", "chain", "new york", "oslo"]],
  ["--tags=red,G", ["--tags=red,red", "--tags=red,green"]],
  ["--user G", ["grace"]],
  ["--task ", ["db:up", "db:down"]],
  ["remote de", ["delete", "show", "remove", "help"]],
])("a script that does its own matching gets for %j the words %j", async (line, expected) => {
  vi.stubEnv("WEAVER_COMPLETION", "loose");
  expect((await reply(line)).split("\n").map((each) => each.split("\t")[1])).toEqual(expected);
});
