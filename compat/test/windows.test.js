// Node for Windows, under Wine. WEAVER_WINDOWS_NODE names its node.exe.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { after, before, describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { app, emptyFolder, quiet, run } from "./support.js";

const { WEAVER_WINDOWS_NODE, INIT_CWD = ".", CI } = process.env;
const nodeExe = WEAVER_WINDOWS_NODE && resolve(INIT_CWD, WEAVER_WINDOWS_NODE);
const missing = ["wine", "tmux"].filter((name) => run(["sh", "-c", `command -v ${name}`]).status !== 0);
if (!nodeExe || !existsSync(nodeExe)) missing.push("a node.exe named by WEAVER_WINDOWS_NODE");
const skip = missing.length > 0 && `Windows is not tested. Missing: ${missing.join(", ")}.`;
if (skip && CI) throw new Error(skip);

const prefix = emptyFolder();
const onC = (path) => join(prefix, "drive_c", path);
const program = (name) => `Z:${join(app, "windows", name)}`;
// Without the overrides, a new prefix offers to download Mono and Gecko.
const env = { ...quiet, LANG: "C.UTF-8", WINEPREFIX: prefix, WINEDEBUG: "-all", WINEDLLOVERRIDES: "mscoree,mshtml=" };

function wine(...args) {
  // Wine's services outlive the command, and would hold a pipe open.
  const { status, error } = spawnSync("wine", args, { env, stdio: "ignore", timeout: 600_000 });
  assert.equal(status, 0, `wine ${args.join(" ")} failed. ${error ?? ""}`);
}

const r = String.raw;
const files = {
  "work/a.txt": "é\r\n\x1a\n",
  "work/sub dir/keep": "",
  "work/args/outer.txt": '\ufeff--out "C:\\sub dir\\"\r\n@inner.txt\r\n@D:far.txt\r\n@NUL\r\n',
  "work/args/inner.txt": Buffer.from("\ufeff--port 81 é\r\n", "utf16le"),
  "work/conf/paths.json": JSON.stringify({ show: { out: "D:x", libs: ["lib", r`\top`, r`\\host\share`, "NUL"] } }),
  "d/far.txt": "far",
  "d/near.json": '{ "show": { "out": "x" } }',
  "People/tool.json": '{ "show": { "port": 1 } }',
  "People/Me/p/keep": "",
  "People/Me/q/tool.json": '{ "show": { "port": 2 } }',
  "People/Me/q/deep/keep": "",
  "Roaming/tool/config.json": '{ "show": { "port": 3 } }',
  "upper/.env": "T_PORT=83\r\n",
  "lower/.env": "t_port=82\r\n",
  "hangup/keep": "",
  "console/keep": "",
};
const me = { USERPROFILE: r`C:\People\Me`, APPDATA: r`C:\People\Me\AppData\Roaming` };

const prints = (text) => (result) => assert.deepEqual(result, { status: 0, stdout: text, stderr: "" });
const gives = (value) => (result) => {
  assert.deepEqual([result.status, result.stderr], [0, ""]);
  assert.deepEqual(JSON.parse(result.stdout), value);
};
const shows = (values) => gives({ words: [], ...values });
const fails =
  (code, ...parts) =>
  ({ status, stderr }) => {
    for (const part of parts) assert.ok(stderr.replace(/\s+/g, " ").includes(part), stderr);
    assert.equal(status, code);
  };
const refused = (...parts) => fails(2, ...parts);
const namesNoUser = ({ stdout }) => {
  const text = stdout.replace(/\s+/g, " ");
  assert.ok(text.includes(r`%APPDATA%\tool\config.json, ~\.config\tool\c.json`), text);
};

/** A title, a line, a check, and the folder, variables or input. A line that is text goes through cmd.exe. */
const cases = [
  ["the runtime is Windows Node", ["platform"], gives("win32")],
  ["words arrive whole", ["show", "--port=0x10", "", 'é😀 "x"\\'], shows({ port: 16, words: ["", 'é😀 "x"\\'] })],
  ["a variable has any case", ["show"], shows({ port: 84 }), { env: { t_port: "84" } }],
  ["an error quotes the line as typed", r`copy Q:\a.txt -o "b c"`, refused(r`tool copy Q:\a.txt -o "b c"`)],

  ["~ is the profile", ["show", "--out", r`~\a`], shows({ out: r`C:\People\Me\a` }), { env: me }],
  ["a list of paths has semicolons", ["show", "--libs", r`C:\a;D:\b`], shows({ libs: [r`C:\a`, r`D:\b`] })],
  ["a wildcard gets a hint", "copy *.txt", refused("it does not exist", "cmd.exe does not expand")],
  ["an escaped closing quote gets a hint", 'show --dir "C:\\work\\sub dir\\"', refused("drop that backslash")],
  ["so it does in an output", 'copy a.txt -o "C:\\work\\sub dir\\"', refused("drop that backslash")],

  ["a file goes to stdout unchanged", ["copy", "a.txt"], prints(files["work/a.txt"])],
  ["stdin goes to a file", ["copy", "-o", r`sub dir\b.txt`], prints(""), { input: "piped" }],
  ["and is read back by its long path", ["copy", r`\\?\C:\work\sub dir\b.txt`], prints("piped")],
  ["an input in another case is not truncated", ["copy", "a.txt", "-o", "A.TXT"], fails(1, "same file")],
  ...["NUL", "nul:", r`\\.\nul`].flatMap((name) => [
    [`${name} takes output`, ["copy", "a.txt", "-o", name], prints("")],
    [`${name} is an empty input`, ["copy", name], prints("")],
  ]),
  ["an output cannot be a new folder", ["copy", "a.txt", "-o", "new\\"], refused("should hold it does not exist")],
  ["nor a file taken for a folder", ["copy", "-o", "a.txt\\"], refused("not a folder")],

  ...[
    [r`src\*.ts`, [r`src\a.ts`, "src/b.ts"], [r`src\x\a.ts`]],
    [r`C:\src\**\*.{ts,js}`, [r`C:\src\x\y\a.ts`], [r`D:\src\a.ts`]],
    [r`app/\[id\]\*.ts`, [r`app\[id]\a.ts`], [r`app\i\a.ts`]],
  ].map(([pattern, yes, no]) => [`the glob ${pattern}`, ["match", "--only", pattern, ...yes, ...no], gives(yes)]),

  ["a search goes upward", ["show"], shows({ port: 2 }), { cwd: r`C:\People\Me\q\deep`, env: me }],
  ["it stops at home, in any case", ["show"], shows({}), { cwd: r`c:\people\me\p`, env: me }],
  ["it looks in APPDATA", ["show"], shows({ port: 3 }), { env: { APPDATA: r`C:\Roaming` } }],
  ["help names no user's folder", ["--help"], namesNoUser, { env: me }],
  [
    "nor does a manual",
    ["--manual", "man"],
    ({ stdout }) => assert.match(stdout, /^(?!.*People).*%APPDATA%/s),
    { env: me },
  ],
  [
    "relativeTo moves only a path without a start",
    ["show", "--config", r`conf\paths.json`],
    shows({ out: "D:x", libs: [r`conf\lib`, r`\top`, r`\\host\share`, r`\\.\nul`] }),
  ],
  ["a config in a drive's working folder", ["show", "--config", "D:near.json"], shows({ out: "D:x" })],
  ["a config from a pipe", ["show", "--config", "-"], shows({ port: 4 }), { input: '{ "show": { "port": 4 } }' }],
  ["NUL is an empty config", ["show", "--config", "NUL"], shows({}), { cwd: r`C:\People\Me\q` }],
  [".env is read", ["show"], shows({ port: 83 }), { cwd: r`C:\upper` }],
  ["a name in .env has any case", ["show"], shows({ port: 82 }), { cwd: r`C:\lower` }],
  ["argument files nest", ["show", r`@args\outer.txt`], shows({ out: "C:\\sub dir\\", port: 81, words: ["é", "far"] })],

  ["a CliError gives its code", ["fail"], fails(7, "No luck.")],
  ["SIGHUP gives 129", ["wait", "SIGHUP"], fails(129), { cwd: r`C:\hangup` }],
];

async function written(path) {
  for (let tries = 0; tries < 600; tries++) {
    const text = existsSync(onC(path)) && readFileSync(onC(path), "utf8");
    if (text) return text.trim();
    await sleep(100);
  }
  assert.fail(`${path} was never written.`);
}

describe("Windows Node under Wine", { skip }, () => {
  let results;
  before(() => {
    wine("winecfg", "-v", "win10");
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(onC(path)), { recursive: true });
      writeFileSync(onC(path), content);
    }
    symlinkSync(onC("d"), join(prefix, "dosdevices/d:"));
    writeFileSync(onC("cases.json"), JSON.stringify(cases.map(([, line, , more]) => ({ line, ...more }))));
    wine(nodeExe, program("driver.cjs"));
    results = JSON.parse(readFileSync(onC("results.json"), "utf8"));
  });
  // The server writes into the prefix as it ends.
  after(() => spawnSync("wineserver", ["--wait"], { env, timeout: 60_000 }));

  for (const [at, [title, , check]] of cases.entries()) test(title, () => check(results[at]));

  test("no case has made a stray file, or changed its input", () => {
    assert.deepEqual(readdirSync(onC("work")).sort(), ["a.txt", "args", "cleaned", "conf", "sub dir"]);
    assert.equal(readFileSync(onC("work/a.txt"), "utf8"), files["work/a.txt"]);
  });

  test("SIGHUP runs the cleanup", () => assert.ok(existsSync(onC("hangup/cleaned"))));

  test("Ctrl-C at a console runs the cleanup, and gives 130", async () => {
    const tmux = (...args) => run(["tmux", "-S", join(prefix, "tmux"), "-f", "/dev/null", ...args], { env });
    const script = 'trap : INT; wine "$@"; echo $? >status';
    const command = ["sh", "-c", script, "sh", nodeExe, program("tool.cjs"), "wait"];
    assert.equal(tmux("new-session", "-d", "-c", onC("console"), ...command).status, 0);
    await written("console/ready");
    tmux("send-keys", "C-c");
    assert.equal(await written("console/status"), "130");
    assert.ok(existsSync(onC("console/cleaned")));
  });
});
