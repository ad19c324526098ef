// What needs a process of its own: the real prompts, an app's endings, and the built catalogues.
import { spawnSync } from "node:child_process";
import { existsSync, openSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { scratch } from "../support/scratch.js";
import { englishIn, marked } from "./marked.js";

const folder = scratch();
const run = (code, env = {}, stdout = "pipe") =>
  spawnSync(process.execPath, [folder.write("qq.mjs", code)], {
    env: { ...folder.env, LANG: "ja", ...env },
    encoding: "utf8",
    stdio: ["pipe", stdout, "pipe"],
    timeout: 60_000,
  });
const head = `import { Cli, Opt, Value } from "weaver-ts";
const settings = { name: "qq", messages: [${JSON.stringify(marked)}] };`;

test.each([
  ["xterm", { qa: "\r300\r1\r", qb: "\r", qc: "\r", qd: " \r", qe: "1\r\r", qf: "y" }],
  ["dumb", { qa: "\r300\r1\r", qb: "\r", qc: "9\r1\r", qd: "1\r", qe: "1\r\r", qf: "qz\ry\r" }],
])("prompts with TERM=%s have no English, and take y", (TERM, keys) => {
  const code = `${head}
    import { PassThrough } from "node:stream";
    import { prompts } from "weaver-ts/prompt";
    const stdin = Object.assign(new PassThrough(), { isTTY: true });
    Object.defineProperty(process, "stdin", { value: stdin });
    const keys = ${JSON.stringify(keys)};
    const write = process.stderr.write.bind(process.stderr);
    // Each question is answered once it shows.
    Object.assign(process.stderr, { isTTY: true, columns: 80, rows: 40, write(text) {
      const [name] = /q[a-f](?=[?])/.exec(text) ?? [];
      if (keys[name]) setImmediate((typed) => stdin.write(typed), keys[name]);
      delete keys[name];
      return write(text);
    } });
    const asked = (long, more) => ({ long, prompt: long + "?", ...more });
    const parser = Value.choice(["za", "zb"]);
    const fields = Cli.weave({
      a: Opt.u8(asked("qa")),
      b: Opt.u8(asked("qb", { default: () => 2 })),
      c: Opt.maybe(asked("qc", { parser })),
      d: Opt.list(asked("qd", { parser })),
      e: Opt.u8List(asked("qe")),
      f: Opt.flag(asked("qf")),
    });
    await Cli.run(Cli.finish(fields, { ...settings, plugins: [prompts()] }), (value) => console.log(JSON.stringify(value)));`;
  const { stdout, stderr } = run(code, { TERM });
  expect(stdout, stderr).toBe('{"a":1,"b":2,"d":["za"],"e":[1],"f":true}\n');
  expect(stderr).toContain("«");
  expect(englishIn(stripVTControlCharacters(stderr))).toEqual([]);
});

const app = (handler) => `${head}
  import { App } from "weaver-ts/app";
  const app = App.create({ cleanup() {} });
  app.finish([app.command(Cli.weave({}), { name: "qz", run: ${handler} })], settings).main(["qz"]);`;

test("an app that stalls says so in the language", () => {
  expect(run(app("() => new Promise(() => {})"))).toMatchObject({ status: 13, stderr: "«» «»\n" });
});

test.runIf(existsSync("/dev/full"))("so does one that cannot write, with the system's own reason", () => {
  const { stderr } = run(app("(_, { stdout }) => void stdout.write('qq')"), {}, openSync("/dev/full", "w"));
  expect(stderr).toMatch(/^«» «ENOSPC.*»\n$/);
});

test("a catalogue loads no other file of the library", () => {
  const { stdout } = run(`import { createRequire } from "node:module";
    import { en } from "weaver-ts/locales/en";
    const require = createRequire(import.meta.url);
    console.log(en === require("weaver-ts/locales/en").en, Object.keys(require.cache).map((file) => file.slice(-6)).join());`);
  expect(stdout).toBe("true en.cjs\n");
});
