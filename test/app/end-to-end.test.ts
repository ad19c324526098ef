// Real processes, on the build.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratch } from "../support/scratch.js";

const folder = scratch();
const script = folder.write(
  "job.mjs",
  `import { setTimeout as sleep } from "node:timers/promises";
  import { Cli } from "weaver-ts";
  import { App } from "weaver-ts/app";
  const app = App.create(process.argv[2] === "busy" ? {} : { cleanup: () => console.error("cleanup") });
  const ready = () => console.log("ready");
  const handlers = {
    deaf: () => (ready(), sleep(60_000)),
    busy() { ready(); for (;;); },
    polite: ({ signal }) => (ready(), sleep(60_000, 0, { signal }).finally(() => console.error("stopped"))),
    stubborn: ({ signal }) => (signal.addEventListener("abort", ready), ready(), sleep(60_000)),
    async write({ stdout }) { for (;;) { stdout.write("y\\n"); await sleep(1); } },
    async log() { for (;;) { console.log("y"); await sleep(1); } },
    flood: ({ stdout }) => stdout.write("y\\n".repeat(1e6)),
  };
  const commands = Object.entries(handlers).map(([name, run]) => app.command(Cli.weave(), { name, run: (_, tools) => run(tools) }));
  await app.finish(commands, { name: "job" }).main();`,
);

test.each([
  ["deaf", ["SIGINT"], "cleanup\n"],
  ["deaf", ["SIGTERM"], "cleanup\n"],
  ["busy", ["SIGINT"], ""],
  ["polite", ["SIGINT"], "stopped\ncleanup\n"],
  ["stubborn", ["SIGTERM"], "cleanup\n"],
  ["stubborn", ["SIGINT", "SIGINT"], ""],
])("a %s handler dies of %s", async (name, signals, expected) => {
  const child = spawn(process.execPath, [script, name], { timeout: 20_000, killSignal: "SIGKILL" });
  const left = [...signals];
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  // A repeat within half a second would be taken for an echo of the first.
  child.stdout.on(
    "data",
    () => left.length > 0 && setTimeout((it) => child.kill(it), left.length < signals.length ? 900 : 0, left.shift()),
  );
  expect([await once(child, "close"), stderr]).toEqual([[null, signals.at(-1)], expected]);
});

test.each(["write", "log", "flood"])("a closed pipe ends %s quietly", (name) => {
  const line = `"$0" "$1" ${name} | head -1`;
  const run = spawnSync("bash", ["-o", "pipefail", "-c", line, process.execPath, script], { timeout: 20_000 });
  expect([run.status, String(run.stdout), String(run.stderr)]).toEqual([0, "y\n", "cleanup\n"]);
});

test("a plain run loads none of Node's modules", () => {
  const source = `import { Cli } from "weaver-ts";
    const before = new Set(process.moduleLoadList);
    const { App } = await import("weaver-ts/app");
    await App.single(Cli.weave(), { name: "x", run() {} }).main([]);
    const loaded = process.moduleLoadList.filter((name) => !before.has(name) && /^NativeModule (?!internal)/.test(name));
    console.log(JSON.stringify(loaded));`;
  expect(String(spawnSync(process.execPath, [folder.write("plain.mjs", source)]).stdout)).toBe("[]\n");
});

test("commands in separate files compile with declarations", () => {
  const compilerOptions = { strict: true, declaration: true, emitDeclarationOnly: true, skipLibCheck: true };
  const more = { module: "nodenext", types: ["node"], rootDir: root, outDir: "out" };
  const files = [join(root, "examples/sift/main.ts")];
  const config = folder.write(
    "tsconfig.json",
    JSON.stringify({ compilerOptions: { ...compilerOptions, ...more }, files }),
  );
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const run = spawnSync(process.execPath, [tsc, "-p", config], { timeout: 100_000 });
  expect([run.status, String(run.stdout)]).toEqual([0, ""]);
});
