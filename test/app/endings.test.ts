// Each way in which a program can end, at each moment, in real processes on the build.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratch } from "../support/scratch.js";
import { installed } from "../support/tools.js";

const folder = scratch();

// `context`, `handler` and `cleanup` are the bodies of those functions. `say` writes to stderr at once.
let programs = 0;
function program({ context = "", handler = "", cleanup = "await sleep(20)", app = "", command = "", top = "" }) {
  const released = cleanup === null ? "" : `async cleanup() { say("cleaning"); ${cleanup}; say("cleaned"); },`;
  return folder.write(
    `ending-${programs++}.cjs`,
    `const { setTimeout: sleep } = require("node:timers/promises");
    const { once } = require("node:events");
    const { Cli } = require("weaver-ts");
    const { App, CliError } = require("weaver-ts/app");
    const say = (text) => require("node:fs").writeSync(2, text + "\\n");
    const ready = () => say("ready");
    const never = () => new Promise(() => {});
    ${top};
    const app = App.create({ async context() { ${context} }, ${released} ${app} });
    const go = app.command(Cli.weave(), { name: "go", async run(_, tools) { ${handler} }, ${command} });
    app.finish([go], { name: "job", default: "go" }).main();`,
  );
}

/** Calls `act` when the program is ready. Gives its exit code or signal, and what else it said. */
async function ending(parts, act = (_child) => {}, command = (file) => [process.execPath, file]) {
  const [file, ...args] = command(program(parts));
  const child = spawn(file, args, { timeout: 30_000, killSignal: "SIGKILL", detached: true, cwd: folder.dir });
  child.stdin.end();
  let said = "";
  child.stderr.on("data", (data) => {
    said += data;
    if (String(data).includes("ready\n")) act(child);
  });
  const [code, signal] = await once(child, "close");
  return [code ?? signal, said.replace("ready\n", "")];
}

const send =
  (...signals) =>
  async (child) => {
    for (const each of signals) typeof each === "number" ? await sleep(each) : child.kill(each);
  };
const CLEAN = "cleaning\ncleaned\n";
const LONG = "ready(); await sleep(20_000)";
const cleanThen = (text) => expect.stringMatching(new RegExp(`^${CLEAN}.*${text}`, "s"));

describe.concurrent("each ending at each moment", () => {
  const endings = {
    SIGINT: ["process.kill(process.pid, 'SIGINT')", "SIGINT", CLEAN],
    SIGTERM: ["process.kill(process.pid, 'SIGTERM')", "SIGTERM", CLEAN],
    SIGHUP: ["process.kill(process.pid, 'SIGHUP')", "SIGHUP", CLEAN],
    "a stray rejection": ["require('node:fs/promises').readFile('absent')", 1, cleanThen("ENOENT.*Node\\.js v")],
    "a stream's error": ["require('node:fs').createReadStream('absent')", 1, cleanThen("ENOENT.*Node\\.js v")],
    "a thrown text": ["setTimeout(() => { throw 'plain text' })", 1, cleanThen("plain text")],
  };
  for (const moment of ["context", "handler", "cleanup"]) {
    test.for(Object.entries(endings))(`%s in ${moment}`, async ([, [event, code, said]]) => {
      const rest = moment === "handler" ? 20_000 : 500;
      const handler = moment === "context" ? "say('handled')" : "";
      expect(await ending({ handler, [moment]: `${event}; await sleep(${rest})` })).toEqual([code, said]);
    });
  }

  test.for([
    ["context", /^Error: The program's context never finished.*\n$/],
    ["handler", /^cleaning\ncleaned\nError: The program's handler never finished.*\n$/],
    ["cleanup", /^cleaning\nError: The program's cleanup never finished.*\n$/],
  ])("a stall in %s", async ([moment, said]) => {
    const wait = "await once(require('node:readline').createInterface(process.stdin), 'line')";
    expect(await ending({ [moment]: wait })).toEqual([13, expect.stringMatching(said)]);
  });

  test.for([
    [{ context: "process.exit(0)" }, 0, ""],
    [{ handler: "process.exit(0)", cleanup: "" }, 0, CLEAN],
    [{ handler: "process.exit(4)" }, 4, "cleaning\n"],
    [{ cleanup: "process.exit(5)" }, 5, "cleaning\n"],
    [{ handler: "process.exit(0)", cleanup: null, app: "cleanup() { throw new CliError('No.') }" }, 1, "Error: No.\n"],
    [{ handler: "throw new CliError('', { exitCode: 0 })", cleanup: "throw new CliError('')" }, 1, "cleaning\n"],
  ])("%j", async ([parts, code, said]) => expect(await ending(parts)).toEqual([code, said]));
});

describe.concurrent("signals", () => {
  const slow = { handler: LONG, cleanup: "await sleep(2000)" };

  test.for([
    [["SIGINT", 20, "SIGINT"], "SIGINT", CLEAN],
    [["SIGTERM", 20, "SIGHUP"], "SIGTERM", CLEAN],
    [["SIGHUP", 20, "SIGTERM", 900, "SIGHUP"], "SIGHUP", CLEAN],
    [["SIGINT", 1200, "SIGINT"], "SIGINT", "cleaning\n"],
  ])("%j", async ([signals, code, said]) => expect(await ending(slow, send(...signals))).toEqual([code, said]));

  test("one Ctrl-C under npm, which forwards it", async () => {
    const npm = (file) => {
      folder.write("runner/package.json", JSON.stringify({ scripts: { go: `node ${file}` } }));
      return ["npm", "run", "--prefix", "runner", "-s", "--script-shell=bash", "go"];
    };
    const [, said] = await ending(
      { handler: LONG, cleanup: "await sleep(600)" },
      ({ pid }) => process.kill(-pid, "SIGINT"),
      npm,
    );
    expect(said).toBe(CLEAN);
  });

  test.for([
    ["a listener of its own", "await Promise.race([once(process, 'SIGTERM'), sleep(20_000)])", "", "batch\n"],
    ["grace", "await sleep(20_000, 0, tools).catch(() => {})", "grace: 10", ""],
  ])("a handler's time to end, with %s", async ([, wait, app, said]) => {
    const handler = `setTimeout(ready); ${wait}; await sleep(1000); say("batch")`;
    expect(await ending({ handler, app }, send("SIGTERM"))).toEqual(["SIGTERM", said + CLEAN]);
  });

  test("a program that listens for SIGHUP keeps it", async () => {
    const handler =
      "setTimeout(ready); const alive = setTimeout(() => {}, 20_000); await once(process, 'SIGHUP'); clearTimeout(alive)";
    expect(await ending({ handler }, send("SIGHUP"))).toEqual([0, CLEAN]);
  });

  test.for(["", "process.on('SIGINT', () => {})"])("a hook of signal-exit runs too: %s", async (own) => {
    const top = `require("signal-exit").onExit(() => void say("hook")); ${own}`;
    expect(await ending({ top, handler: LONG, app: "grace: 10" }, send("SIGINT"))).toEqual([
      "SIGINT",
      `${CLEAN}hook\n`,
    ]);
  });

  test("signals: false leaves them to the handler", async () => {
    const handler =
      "say(tools.signal && process.listenerCount('SIGINT')); process.on('SIGINT', () => {}); ready(); await sleep(700); say('edited')";
    expect(await ending({ handler, command: "signals: false" }, send("SIGINT"))).toEqual([0, `0\nedited\n${CLEAN}`]);
  });
});

describe.concurrent("output", () => {
  const flood = { handler: LONG, cleanup: "for (let i = 0; i < 50_000; i++) console.log('a row of some length')" };

  test("all that cleanup writes reaches a slow reader", async () => {
    let size = 0;
    const read = async (child) => {
      child.kill("SIGINT");
      await sleep(1000);
      child.stdout.on("data", (data) => (size += data.length));
    };
    expect([await ending(flood, read), size]).toEqual([["SIGINT", CLEAN], 50_000 * 21]);
  });

  test("a second signal does not wait for the reader", async () => {
    expect((await ending(flood, send("SIGINT", 2000, "SIGINT")))[0]).toBe("SIGINT");
  });

  const piped = (file) => ["bash", "-o", "pipefail", "-c", '"$0" "$1" | head -1', process.execPath, file];
  const rows = "require('node:stream').Readable.from(Array(2000).fill('y\\n'.repeat(999)))";
  test.for([
    "for (let i = 0; i < 6; i++) { console.log(i); await sleep(50) }",
    `await require('node:stream/promises').pipeline(${rows}, tools.stdout)`,
    `for await (const row of ${rows}) if (!tools.stdout.write(row)) await once(tools.stdout, 'drain')`,
  ])('closedPipe: "finish" outlasts its reader: %s', async (work) => {
    const handler = `${work}; say("done"); throw new CliError("", { exitCode: 6 })`;
    expect(await ending({ handler, command: "closedPipe: 'finish'" }, undefined, piped)).toEqual([6, `done\n${CLEAN}`]);
  });

  test("a closed pipe keeps a failing exit code", async () => {
    const handler = "process.exitCode = 3; for (;;) { console.log('y'); await sleep(5) }";
    expect(await ending({ handler }, undefined, piped)).toEqual([3, CLEAN]);
  });
});

describe.concurrent("what is left to Node", () => {
  test("without a cleanup there is no listener, and a stall is Node's", async () => {
    const events = "['SIGINT', 'SIGHUP', 'exit', 'beforeExit', 'uncaughtException']";
    const top = `const count = () => String(${events}.map((it) => process.listenerCount(it))), before = count()`;
    expect(await ending({ top, handler: "say(count() === before); await never()", cleanup: null })).toEqual([
      0,
      "true\n",
    ]);
  });

  test("a crash prints what it would without a cleanup", async () => {
    const handler = "setTimeout(() => { throw new RangeError('Mine.') }); await sleep(20_000)";
    const [[code, said], [plainCode, plain]] = [await ending({ handler }), await ending({ handler, cleanup: null })];
    const frames = (text) => text.replace(/ending-\d+/g, "").match(/RangeError: Mine.*/s)[0];
    expect([code, frames(said)]).toEqual([plainCode, frames(plain)]);
    expect(said).toContain("throw new RangeError");
  });

  test("a program that catches its own crashes goes on", async () => {
    const handler =
      "process.once('uncaughtException', () => say('caught')); Promise.reject(new Error()); await sleep(200); say('on')";
    expect(await ending({ handler })).toEqual([0, `caught\non\n${CLEAN}`]);
  });

  test("a handler that waits for beforeExit has not stalled", async () => {
    const handler = "for (const _ of [1, 2]) { await once(process, 'beforeExit'); await sleep(20) }";
    expect(await ending({ handler })).toEqual([0, CLEAN]);
  });
});

describe.runIf(installed("tmux"))("in a terminal", () => {
  test.each([
    ["Ctrl-C", ["send-keys", "C-c"]],
    ["closing it", ["kill-pane"]],
  ])("%s removes the lock", async ([name], act) => {
    const lock = join(folder.dir, `${name}.lock`);
    const file = program({
      context: `require("node:fs").writeFileSync(${JSON.stringify(lock)}, "")`,
      handler: "await sleep(60_000)",
      cleanup: null,
      app: `async cleanup() { console.log("bye"); await sleep(100); require("node:fs").rmSync(${JSON.stringify(lock)}) }`,
    });
    const tmux = (...args) =>
      execFileSync("tmux", ["-f", "/dev/null", "-L", `weaver-end-${process.pid}-${name}`, ...args]);
    tmux("new-session", "-d", "cat", ";", "split-window", "bash", "-c", '"$0" "$1"; cat', process.execPath, file);
    onTestFinished(() => void tmux("kill-server"));
    await vi.waitFor(() => expect(existsSync(lock)).toBe(true), { timeout: 20_000 });
    tmux(...act);
    await vi.waitFor(() => expect(existsSync(lock)).toBe(false), { timeout: 20_000 });
  });
});
