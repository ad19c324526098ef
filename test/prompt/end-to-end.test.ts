// The real @clack/prompts in a real terminal. The program is bundled from the source, so it needs no build.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

// Its argument picks the fields. The slow parser waits for the file "go".
const cases = `
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { Cli, Opt, Result, Value } from "./src/index.ts";
import { repl } from "./src/node/index.ts";
import { prompts } from "./src/prompt/index.ts";
const parser = Value.choice(["red", "green", "blue"]);
const slow = { type: "key", async: true, async parse(word) {
  console.error("Checking.");
  while (!existsSync("go")) await new Promise((resolve) => setTimeout(resolve, 10));
  rmSync("go");
  return Result.ok(word.length);
} };
const all = {
  sure: Opt.flag({ long: "sure", prompt: "Sure?" }),
  key: Opt.single({ long: "key", parser: slow, secret: true, prompt: "Key?" }),
  name: Opt.str({ long: "name", prompt: "Name?" }),
  one: Opt.single({ long: "one", parser, prompt: "One?" }),
  many: Opt.list({ long: "many", parser, default: ["red"], prompt: "Many?" }),
  tags: Opt.strList({ long: "tags", prompt: "Tags?" }),
  size: Opt.single({ long: "size", parser: Value.map(parser, (word) => [word.length]), default: [5], prompt: "Size?" }),
};
const names = process.argv[2].split(",");
const fields = Cli.weave(Object.fromEntries(names.map((name) => [name, all[name]])));
const cli = Cli.assertValid(Cli.finish(fields, { name: "app", plugins: [prompts()] }));
const show = (value) => console.log(JSON.stringify(Object.values(value)));
writeFileSync("pid", String(process.pid));
if (process.env.FAREWELL) process.on("exit", () => console.log("Farewell."));
if (process.argv[3]) await repl(cli, show);
else await Cli.run(cli, show, []);`;

const folder = mkdtempSync(join(tmpdir(), "weaver-prompt-"));
const common = { bundle: true, platform: "node", format: "esm", logLevel: "silent" } as const;
const env = { ...process.env, CI: "" };

beforeAll(() => {
  const stdin = { contents, resolveDir: join(import.meta.dirname, "../..") };
  buildSync({ ...common, stdin, outfile: join(folder, "app.mjs") });
  buildSync({ ...common, stdin: { ...stdin, contents: cases }, outfile: join(folder, "cases.mjs") });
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
  const shell = (script) => tmux("respawn-pane", "-k", "-c", folder, "bash", "-c", script, process.execPath);
  const pid = () => Number(readFileSync(join(folder, "pid"), "utf8"));
  const cursorShows = () => tmux("display-message", "-p", "#{cursor_flag}").trim() === "1";
  const paste = (text) => tmux("set-buffer", text, ";", "paste-buffer");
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

  test.each([
    ["Escape", "name"],
    ["C-d", "name"],
    ["C-d", "many"],
  ])("%s at %s exits with 130", async (key, field) => {
    start(`cases.mjs ${field}`);
    await answer("?", ...(field === "many" ? ["Space"] : []), key);
    await see("exit 130");
    expect(cursorShows()).toBe(true);
  });

  test.each([
    ["one", "One?"],
    ["key", "Checking."],
  ])("Ctrl-C at %s stops a script's loop, after the exit listeners", async (field, shown) => {
    const loop = `for n in 1 2; do FAREWELL=1 "$0" cases.mjs ${field}; echo "went on"; done`;
    shell(`trap : INT; bash -c '${loop}' "$0"; echo "exit $?"; cat`);
    if (field === "key") await answer("Key?", "k", "Enter");
    await answer(shown, "C-c");
    await see(/Farewell.*exit 130/s);
    expect([screen().includes("went on"), cursorShows()]).toEqual([false, true]);
  });

  test.each([
    ["SIGTERM", 143],
    ["SIGHUP", 129],
    ["SIGINT", 130],
  ])("%s in a menu restores the terminal", async (signal, code) => {
    shell(`"$0" cases.mjs one; code=$?; stty -a; echo "exit $code"; cat`);
    await see("blue");
    process.kill(pid(), signal);
    await see(`exit ${code}`);
    expect(screen()).toMatch(/\sicanon.*\secho\s/s);
    expect(cursorShows()).toBe(true);
  });

  test("a closed terminal ends the program without a stack, even if no signal comes", async () => {
    shell(`trap "" HUP; "$0" cases.mjs one; echo $? > status`);
    await see("blue");
    start("app.mjs --no-input");
    await vi.waitFor(() => expect(readFileSync(join(folder, "status"), "utf8")).toBe("129\n"), { timeout: 15_000 });
  });

  test.each([
    ["name", ["Ad"], "Ad", ["a"], '["Ada"]'],
    ["one", ["Down"], "● green", ["Down"], '["blue"]'],
  ])("after Ctrl-Z and fg, %s goes on where it was", async (field, before, shown, after, value) => {
    shell(`set -m; "$0" cases.mjs ${field}; echo Paused; read; fg; cat`);
    await answer("?", ...before);
    await answer(shown, "C-z");
    await see("Paused");
    expect(cursorShows()).toBe(true);
    tmux("send-keys", "Enter");
    await answer(new RegExp(`Paused.*${shown}`, "s"), ...after, "Enter");
    await see(value);
  });

  test.each([
    ["n", false],
    ["yes", true],
  ])("the Enter after %s is not for the next question", async (word, value) => {
    start("cases.mjs sure,one");
    await answer("Sure?", word, ";", "run-shell", "sleep 0.15", ";", "send-keys", "Enter");
    await answer("One?", "Down", "Enter");
    await see(`[${value},"green"]`);
  });

  test("pasted lines all reach a list, and none a menu", async () => {
    start("cases.mjs tags,one");
    await see("Tags?");
    paste("a\nb c\né\n\n\n");
    await answer("One?", "Down", "Enter");
    await see('[["a","b c","é"],"green"]');
  });

  test("what is typed while a secret is checked never shows", async () => {
    start("cases.mjs key,name");
    await answer("Key?", "hunter2", "Enter");
    await answer("Checking.", "hunter3");
    expect(screen()).not.toContain("hunter");
    writeFileSync(join(folder, "go"), "");
    await answer("Name?", "Ada", "Enter");
    await see('[7,"Ada"]');
    expect(screen()).not.toContain("hunter");
  });

  test("a mapped choice starts at its default", async () => {
    start("cases.mjs size");
    await answer("● green", "Down", "Enter");
    await see("[[4]]");
  });

  test("TERM=dumb gets plain questions", async () => {
    writeFileSync(join(folder, "go"), "");
    shell(`read; TERM=dumb "$0" cases.mjs name,key,sure,one,many,size; cat`);
    tmux("pipe-pane", `cat > '${join(folder, "plain")}'`);
    tmux("send-keys", "Enter");
    await answer("Name?", "junk", "C-u", "a b", "C-w", "C-w", "Adx", "BSpace", "Up", "a", "Enter");
    await answer("Key?", "hunter2", "Enter");
    await answer("Sure? (y/N)", "maybe", "Enter");
    await answer("Answer y or n.", "yes", "Enter");
    await answer(/3\) blue\nOne\?/, "9", "Enter");
    await answer("Type a name", "3", "Enter");
    await answer("Many? (red)", "green, 4", "Enter");
    await answer("Size? (green)", "Enter");
    await see('["Ada",7,true,"blue",["green","blue"],[5]]');
    const drawn = readFileSync(join(folder, "plain"), "utf8");
    expect([drawn.includes("Size?"), drawn.includes("\x1b"), drawn.includes("hunter")]).toEqual([true, false, false]);
  });

  test.each(["C-c", "Escape", "C-d"])("in a REPL, %s drops only the line", async (key) => {
    start("cases.mjs name repl");
    await answer("app>", "--", "--", "Enter");
    await answer("Name?", key);
    await answer(/Name\?.*app>/s, "--", "--", "Enter");
    await answer(/Name\?.*Name\?/s, "Ada", "Enter");
    await see(/\["Ada"\]\napp>/);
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
