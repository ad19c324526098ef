// The real @clack/prompts in a real terminal. The program is bundled from the source, so it needs no build.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";

const contents = `
import { Cli, Opt, Value } from "./src/index.ts";
import { prompts } from "./src/prompt/index.ts";
const parser = Value.choice(["red", "green", "blue"]);
const fields = Cli.weave({
  age: Opt.u8({ long: "age", prompt: "Age?" }),
  town: Opt.str({ long: "town", default: "Oslo", prompt: "Town?" }),
  pin: Opt.u32({ long: "pin", secret: true, prompt: "Pin?" }),
  one: Opt.single({ long: "one", parser, default: "green", prompt: "One?" }),
  many: Opt.list({ long: "many", parser, prompt: "Many?" }),
  sure: Opt.flag({ long: "sure", prompt: "Sure?" }),
});
await Cli.run(Cli.finish(fields, { name: "app", plugins: [prompts()] }), (value) => console.log(JSON.stringify(value)));`;

const folder = mkdtempSync(join(tmpdir(), "weaver-prompt-"));
const common = { bundle: true, platform: "node", format: "esm", logLevel: "silent" } as const;
const env = { ...process.env, CI: "" };

beforeAll(() => {
  const stdin = { contents, resolveDir: join(import.meta.dirname, "../..") };
  buildSync({ ...common, stdin, outfile: join(folder, "app.mjs") });
  buildSync({ ...common, stdin, outfile: join(folder, "alone.mjs"), external: ["@clack/prompts"] });
});
afterAll(() => rmSync(folder, { recursive: true }));

test("without a terminal, what is missing is a mistake", () => {
  const { status, stderr } = spawnSync(process.execPath, ["app.mjs"], { cwd: folder, env, encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("--age")]);
});

test("a program is bundled where the package is not installed", () => {
  expect(buildSync({ ...common, entryPoints: [join(folder, "alone.mjs")], write: false }).warnings).toEqual([]);
});

describe.runIf(spawnSync("tmux", ["-V"]).status === 0)("in a terminal", () => {
  const tmux = (...args) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-L", `weaver-prompt-${process.pid}`, ...args], {
      env,
      encoding: "utf8",
    });
  const screen = () => tmux("capture-pane", "-p", "-J");
  const see = (text) => vi.waitFor(() => expect(screen()).toMatch(text), { timeout: 15_000, interval: 40 });
  const start = (line) =>
    tmux("respawn-pane", "-k", "-c", folder, "sh", "-c", `"$0" ${line}; echo "exit $?"; cat`, process.execPath);
  async function answer(question, ...keys) {
    await see(question);
    tmux("send-keys", ...keys);
  }

  beforeAll(() => void tmux("new-session", "-d", "-x", "120", "-y", "70", "cat"));
  afterAll(() => void tmux("kill-server"));

  test("every kind is asked, a refused answer again, and no secret is echoed", async () => {
    start("app.mjs > out");
    tmux("pipe-pane", `cat > '${join(folder, "drawn")}'`);
    await answer("Age?", "300", "Enter");
    await answer(/not valid.*Age\?/s, "30", "Enter");
    await answer(/Town\?.*Oslo/s, "Enter");
    await answer("Pin?", "hunter2", "Enter");
    await answer(/Pin\?.*not valid.*Pin\?/s, "987654", "Enter");
    await answer("One?", "Down", "Enter");
    await answer("Many?", "Space", "Down", "Space", "Enter");
    await answer("Sure?", "y");
    await see("exit 0");
    const read = (name) => readFileSync(join(folder, name), "utf8");
    const value = { age: 30, town: "Oslo", pin: 987654, one: "blue", many: ["red", "green"], sure: true };
    expect(read("out")).toBe(`${JSON.stringify(value)}\n`);
    expect(read("drawn")).toContain("Sure?");
    expect(read("drawn")).not.toMatch(/hunter|9876/);
  });

  test.each(["C-c", "Escape", "C-d"])("%s exits with 130", async (key) => {
    start("app.mjs");
    await answer("Age?", key);
    await see("exit 130");
  });

  test.each([
    ["app.mjs --no-input", /--age.*exit 2/s],
    ["app.mjs < /dev/null", /--age.*exit 2/s],
    ["alone.mjs", /npm install @clack\/prompts.*exit 1/s],
  ])("%s asks nothing", async (line, expected) => {
    start(line);
    await see(expected);
  });
});
