// The REPL in a real terminal and in real pipes. The program is bundled from the source, so it needs no build.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { scratch } from "../../support/scratch.js";
import { installed } from "../../support/tools.js";

const { dir, write, env } = scratch(tmpdir());

beforeAll(() => {
  const entryPoints = [join(import.meta.dirname, "program.ts")];
  buildSync({ entryPoints, outfile: join(dir, "app.mjs"), bundle: true, platform: "node", format: "esm" });
  write("bin/app", `#!/bin/sh\nexec '${process.execPath}' '${dir}/app.mjs' "$@"\n`, 0o755);
});

describe("in a pipe", () => {
  const run = (line) =>
    spawnSync("bash", ["-c", `${line}; echo "exit \${PIPESTATUS[1]}"`], { env, encoding: "utf8", timeout: 60_000 });

  test.each(["yes 'say a'", "yes help", "yes stream", "echo flood"])(
    "%s ends quietly when the reader leaves",
    (lines) => {
      const { stdout, stderr } = run(`${lines} 2>/dev/null | app | head -n 1`);
      expect([stdout, stderr]).toEqual([expect.stringMatching(/^.*\nexit 0\n$/), ""]);
    },
  );

  test.runIf(existsSync("/dev/full"))("a full disk is reported", () => {
    const { stdout, stderr } = run("echo 'say a' | app > /dev/full");
    expect([stdout, stderr]).toEqual([
      "exit 1\n",
      expect.stringMatching(/^Error: The output could not be written.*\n$/),
    ]);
  });
});

describe.runIf(installed("tmux"))("in a terminal", () => {
  const socket = ["-u", "-f", "/dev/null", "-L", `weaver-repl-${process.pid}`];
  const tmux = (...args) => execFileSync("tmux", [...socket, ...args], { env, encoding: "utf8" });
  const screen = () => tmux("capture-pane", "-p").trimEnd();
  const see = (text) => vi.waitFor(() => expect(screen()).toMatch(text), { timeout: 20_000, interval: 40 });
  const press = (...keys) => tmux("send-keys", ...keys);
  async function start(line = "app", ready = /^app>$/) {
    const script = `trap : INT; clear; ${line}; echo "exit $?"; cat`;
    tmux("respawn-pane", "-k", "-c", dir, "sh", "-c", script);
    await see(ready);
  }
  async function enter(line, shown) {
    press(line, "Enter");
    await see(shown);
  }
  async function expectToGoOn() {
    await see(/app>$/);
    await enter("say on", /said <on>\napp>$/);
    expect(screen()).not.toMatch(/Error|still running/);
  }
  const openGate = () => process.kill(Number(/Waiting in (\d+)/.exec(screen())[1]), "SIGUSR2");

  beforeAll(() => void tmux("new-session", "-d", "-x", "100", "-y", "40", "cat"));
  afterAll(() => void tmux("kill-server"));

  const questions = ["child", "sync", "ask", "callback", "town"];

  test.each([...questions, "data"])("%s has the terminal, each time", async (name) => {
    await start();
    for (const answer of ["Ada", "Bob"]) {
      await enter(name, /\?[^>]*$/);
      await enter(answer, new RegExp(`got <${answer}>\napp>$`));
    }
    press("Up");
    await see(new RegExp(`app> ${name}$`));
    press("C-c");
    await expectToGoOn();
  });

  test.each([...questions, "sleep"])("Ctrl-C stops %s, and the REPL goes on", async (name) => {
    await start();
    await enter(name, /\?|Sleeping/);
    press("C-c");
    await expectToGoOn();
  });

  test("Ctrl-C leaves alone the command that runs the REPL", async () => {
    await start("app shell");
    await enter("sleep", "Sleeping");
    press("C-c");
    await expectToGoOn();
    press("C-d");
    await see("Cleaned up.\nexit 0");
  });

  test("a handler that ignores its signal is ended by a second Ctrl-C, with the terminal as it was", async () => {
    await start("app; status=$?; stty -a | grep -o '.icanon'; (exit $status)");
    await enter("deaf", "Sleeping");
    press("C-c");
    await see("Press Ctrl-C again");
    press("C-c");
    await see(" icanon\nexit 130");
  });

  test("what is typed during a handler is kept, with a line that is not finished", async () => {
    await start();
    await enter("gate", "Waiting");
    press("say één", "Enter", "say tw");
    await see("say tw");
    openGate();
    await see(/app> say één\nsaid <één>\napp> say tw$/);
    await enter("o", "said <two>");
  });

  test.runIf(process.platform === "linux")("so is Ctrl-D", async () => {
    await start();
    await enter("gate", "Waiting");
    press("C-d");
    openGate();
    await see("exit 0");
  });

  test.each(["part", "childpart"])("the output of %s stays, and whole lines get no empty one", async (name) => {
    await start();
    await enter(name, /break\napp>$/);
    await enter("say a", /<a>\napp>$/);
    expect(screen()).toBe(`app> ${name}\nno break\napp> say a\nsaid <a>\napp>`);
  });

  test("a REPL inside a handler takes Ctrl-C for itself", async () => {
    await start();
    await enter("inner", /inner>$/);
    await enter("sleep", "Sleeping");
    press("C-c");
    await see(/\^C\ninner>$/);
    press("C-d");
    await expectToGoOn();
  });

  test.each([
    ["use --region eu --host ", "use --region eu --host eu:"],
    ["use -f no", "use -f notes.json "],
    ["use -fno", "use -fnotes.json "],
    ["use -f my", 'use -f "my files/"'],
    ['use -f "my files/"', 'use -f "my files/a.json" '],
    ["use @notes.t", "use @notes.txt "],
  ])("TAB after %j", async (typed, completed) => {
    for (const name of ["notes.json", "notes.txt", "my files/a.json", "my files/b.txt"]) write(name, "");
    await start();
    press("-l", typed);
    await see(typed.trimEnd());
    press("Tab");
    await see(completed.trimEnd());
    press("X");
    await see(`app> ${completed}X`);
  });

  test("with the output piped, a handler still has the terminal", async () => {
    await start("echo Ready; app | cat", /^Ready$/);
    await enter("child", "Child?");
    await enter("Ada", "got <Ada>");
    press("C-d");
    await see("exit 0");
  });
});
