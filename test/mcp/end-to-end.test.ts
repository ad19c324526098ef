// The SDK's client and real processes, on the build.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { root, scratch } from "../support/scratch.js";
import { failure, texts, withCall } from "./connect.js";

const source = `import { setTimeout as sleep } from "node:timers/promises";
  import { execFileSync } from "node:child_process";
  import { once } from "node:events";
  import { stdin } from "node:process";
  import { Cli, Opt, Param } from "weaver-ts";
  import { App, CliError } from "weaver-ts/app";
  import { serveMcp } from "weaver-ts/mcp";
  import { input } from "weaver-ts/node";
  const app = App.create({
    globals: Cli.weave({ store: Opt.str({ long: "store", default: "none" }) }),
    context: (_, { path }) => path[1],
    cleanup: (name) => console.error("cleanup", name),
  });
  const tool = (name, run, builder = Cli.weave()) => app.command(builder, { name, tool: true, run });
  const ready = () => console.error("ready");
  let arrived = 0, release;
  const both = new Promise((resolve) => (release = resolve));
  const program = app.finish([
    tool("add", (n, { stdout, globals }) => (stdout.write("Added."), { sum: n + 1, ...globals }), Param.u8({ name: "n" })),
    tool("fail", () => { throw new CliError("No task.", { hint: "Try list." }); }),
    tool("log", () => { console.log("a %d", 1); process.stdout.write('{"half":'); }),
    tool("read", (file) => ({ path: file.path }), Param.single({ name: "file", parser: input })),
    tool("polite", (_, { signal }) => (ready(), sleep(60_000, 0, { signal }).finally(() => console.error("stopped")))),
    tool("deaf", () => (ready(), sleep(60_000))),
    tool("meet", async (who) => { console.log(who); if (++arrived === 2) release(); await both; console.log(who); }, Param.str({ name: "who" })),
    ...(process.env.ODD ? [
      tool("imported", async () => { await once(stdin.resume(), "end"); return "empty"; }),
      tool("stray", () => { Promise.reject(new Error("rejected")); setTimeout(() => { throw new Error("thrown"); }); return 7; }),
      tool("child", () => (execFileSync("printf", ["half"], { stdio: ["ignore", "inherit", "ignore"] }), "whole")),
    ] : []),
    app.lazy({ name: "drop", load: async () => (console.log("loading"), app.command(Cli.weave(), { name: "drop", run: () => console.error("dropped") })) }),
    app.command(Cli.weave(), { name: "mcp", run: () => serveMcp(program) }),
  ], { name: "job" });
  if (process.env.DIRECT) serveMcp(program);
  else program.main(["mcp", "--store", "from-main"]);`;

const folder = scratch();
const script = folder.write("job.mjs", source);

function bundle(outfile, entry, settings) {
  const { warnings } = buildSync({ entryPoints: [entry], outfile, bundle: true, platform: "node", ...settings });
  expect(warnings).toEqual([]);
  return outfile;
}

async function start(args, { env = {}, options = {}, command = process.execPath } = {}) {
  const transport = new StdioClientTransport({ command, args, env, cwd: folder.dir, stderr: "pipe" });
  let stderr = "";
  transport.stderr.on("data", (data) => (stderr += data));
  const client = withCall(new Client({ name: "test", version: "1" }, options));
  onTestFinished(() => client.close());
  await client.connect(transport);
  const see = (text) => vi.waitFor(() => expect(stderr).toContain(text), { timeout: 20_000 });
  return { client, see, stderr: () => stderr };
}

describe.each([
  ["the handshake", "legacy"],
  ["the protocol of 2026", { pin: "2026-07-28" }],
])("with %s", (_, mode) => {
  const connect = () => start([script], { options: { versionNegotiation: { mode } } });

  test("a client lists and calls the tools, and reaches no other command", async () => {
    const { client, see, stderr } = await connect();
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(["add", "fail", "log", "read", "polite", "deaf", "meet"]);
    for (const name of ["drop", "mcp"]) await expect(client.call(name)).rejects.toThrow("There is no tool");
    expect(await client.call("add", { n: 300 })).toMatchObject(failure(expect.stringContaining("255")));
    expect(await client.call("fail")).toMatchObject(failure("No task.\nTry list."));
    expect(await client.call("log")).toMatchObject({ content: texts('a 1\n{"half":') });
    expect(await client.call("add", { n: 1 })).toMatchObject({
      content: texts("Added."),
      structuredContent: { sum: 2 },
    });
    await see("cleanup add");
    expect(stderr()).toBe("loading\ncleanup mcp\ncleanup fail\ncleanup log\ncleanup add\n");
  });

  test("cancelling aborts the signal, and the server goes on", async () => {
    const { client, see } = await connect();
    const controller = new AbortController();
    const reply = client.call("polite", {}, { signal: controller.signal });
    await see("ready");
    controller.abort();
    await expect(reply).rejects.toThrow();
    await see("stopped\ncleanup polite");
    expect((await client.call("add", { n: 1 })).content).toEqual(texts("Added."));
  });

  test("two calls run at once, each with its own output", async () => {
    const { client } = await connect();
    const replies = await Promise.all(["a", "b"].map((who) => client.call("meet", { who })));
    expect(replies.map(({ content }) => content)).toEqual([texts("a\na\n"), texts("b\nb\n")]);
  });
});

test("no handler takes the protocol, the server or a reply with it", async () => {
  const { client, see } = await start([script], { env: { ODD: "1" } });
  const replies = [];
  for (const name of ["imported", "stray", "child", "imported"]) replies.push(...(await client.call(name)).content);
  expect(replies).toEqual(texts("empty", "7", "whole", "empty"));
  await Promise.all([see("Error: rejected"), see("Error: thrown")]);
});

test("every call has the globals of an argument file and a config that are pipes", async () => {
  const file = folder.write(
    "piped.mjs",
    `import { Cli, Opt } from "weaver-ts";
    import { App } from "weaver-ts/app";
    import { serveMcp } from "weaver-ts/mcp";
    import { argFiles, configFile } from "weaver-ts/node";
    const app = App.create({ globals: Cli.weave({ aa: Opt.maybeStr({ long: "aa" }), bb: Opt.maybeStr({ long: "bb" }) }) });
    const program = app.finish([
      app.command(Cli.weave(), { name: "show", tool: true, run: (_, { globals }) => globals }),
      app.command(Cli.weave(), { name: "mcp", run: () => serveMcp(program) }),
    ], { name: "job", plugins: [argFiles(), configFile({ option: "config" })] });
    program.main();`,
  );
  const line = `exec "$0" "$1" mcp @<(echo --aa one) --config <(echo '{ "bb": "two" }')`;
  const { client } = await start(["-c", line, process.execPath, file], { command: "bash" });
  for (const _ of [1, 2]) expect((await client.call("show")).structuredContent).toEqual({ aa: "one", bb: "two" });
});

test.skipIf(process.platform === "win32")("a path cannot name the protocol's stream", async () => {
  const { client } = await start([script]);
  for (const file of ["/dev/stdin", "/dev/stdout"])
    expect(await client.call("read", { file })).toEqual(failure(expect.stringContaining("carries the protocol")));
});

test.each([
  [["--store", "own"], "own", "loading\n"],
  [["--store", "own", "--hunter2"], "none", "not a valid one for job"],
])("a script that only serves, started with %j, has the store %s", async (words, store, said) => {
  const { client, see, stderr } = await start([script, ...words], { env: { DIRECT: "1" } });
  expect((await client.call("add", { n: 1 })).structuredContent).toEqual({ sum: 2, store });
  await see(said);
  expect(stderr()).not.toContain("hunter2");
});

test.each([
  ["polite", "the end of stdin", [0, null], "stopped\ncleanup polite\n"],
  ["polite", "SIGINT", [null, "SIGINT"], "stopped\ncleanup polite\n"],
  ["deaf", "SIGTERM", [null, "SIGTERM"], "cleanup deaf\n"],
])("a %s call is cleaned up at %s", async (name, cause, ending, expected) => {
  const child = spawn(process.execPath, [script], { timeout: 20_000, killSignal: "SIGKILL" });
  const clientInfo = { name: "test", version: "1" };
  for (const [id, [method, params]] of [
    ["initialize", { protocolVersion: "2025-06-18", capabilities: {}, clientInfo }],
    ["tools/call", { name }],
  ].entries())
    child.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", id, method, params })}\n`);
  let stderr = "";
  child.stdout.resume();
  child.stderr.on("data", (data) => {
    stderr += data;
    if (stderr.endsWith("ready\n")) cause.startsWith("SIG") ? child.kill(cause) : child.stdin.end();
  });
  expect([await once(child, "close"), stderr.split("ready\n")[1]]).toEqual([ending, expected]);
});

test("sift serves its commands, with the globals of its own line", async () => {
  folder.write("notes/a.txt", "one two\nThree\n");
  folder.write("notes/b.md", "three\n");
  const { client } = await start([folder.install("sift", join(root, "examples/sift/main.ts")), "mcp", "--ext", "txt"]);
  const { tools } = await client.listTools();
  expect(tools.map(({ name, annotations }) => [name, annotations])).toEqual(
    ["count", "search_text", "search_names"].map((name) => [name, { readOnlyHint: true }]),
  );
  const paths = ["notes"];
  expect((await client.call("count", { paths })).structuredContent).toEqual({
    result: [{ name: "notes/a.txt", lines: 2, words: 3, bytes: 14 }],
  });
  expect(await client.call("search_text", { pattern: "three", "ignore-case": true, paths })).toEqual({
    content: texts("notes/a.txt:2:Three\n"),
  });
  expect(await client.call("search_text", { pattern: "(" })).toEqual(
    failure(expect.stringContaining("Invalid regular")),
  );
});

describe("the package", () => {
  const bundled = (name, settings) => () => [bundle(join(folder.dir, name), script, settings)];

  // Each of these needs `app`, `node` and `mcp` to have one copy of what they share.
  test.each([
    ["imported", () => [script]],
    ["required", bundled("required.cjs", { format: "cjs", packages: "external" })],
    ["bundled into ESM", bundled("bundle.mjs", { format: "esm", minify: true })],
    ["bundled into CommonJS", bundled("bundle.cjs", { format: "cjs", minify: true })],
    ["bundled from the CommonJS", bundled("parts.mjs", { format: "esm", conditions: ["custom"] })],
  ])("serves when %s", async (_, args) => {
    const { client } = await start(args());
    expect((await client.call("add", { n: 1 })).structuredContent).toEqual({ sum: 2, store: "from-main" });
    expect(await client.call("fail")).toEqual(failure("No task.\nTry list."));
    expect(await client.call("read", { file: "-" })).toEqual(failure(expect.stringContaining("no standard input")));
  });

  test("has an app that loads only the core and its own rare code", () => {
    const code = readFileSync(join(root, "dist/app.cjs"), "utf8").replaceAll("\\\n", "");
    const loaded = [...code.matchAll(/require\(\s*"(\.[^"]+)"/g)].map(([, file]) => file);
    expect(loaded.filter((file) => !/late.(app|core)/.test(file))).toEqual(["./index.cjs"]);
  });
});

describe("without the SDK", () => {
  const bare = scratch(tmpdir());
  for (const name of ["dist", "package.json"])
    cpSync(join(root, name), join(bare.dir, "node_modules/weaver-ts", name), { recursive: true });
  const entry = bare.write("job.mjs", source);

  test.each([
    ["imported", () => entry],
    ["required", () => bundle(join(bare.dir, "required.cjs"), entry, { format: "cjs", packages: "external" })],
    ["bundled into ESM", () => bundle(join(bare.dir, "bundle.mjs"), entry, { format: "esm" })],
    ["bundled into CommonJS", () => bundle(join(bare.dir, "bundle.cjs"), entry, { format: "cjs" })],
  ])("a program that is %s says what to install", (_, file) => {
    const { status, stderr } = spawnSync(process.execPath, [file()], { env: {}, encoding: "utf8", timeout: 20_000 });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^cleanup mcp\nError: .*"npm install @modelcontextprotocol\/server"\.\n$/),
    ]);
  });

  test("the declarations compile", () => {
    const files = ["use.mts", "use.cts"].map((name) => bare.write(name, 'export * from "weaver-ts/mcp";'));
    const typeRoots = [join(root, "node_modules/@types")];
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: "nodenext",
      lib: ["es2022"],
      types: ["node"],
      typeRoots,
    };
    const config = bare.write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    const run = spawnSync(process.execPath, [tsc, "-p", config], { timeout: 100_000 });
    expect([run.status, String(run.stdout)]).toEqual([0, ""]);
  });
});
