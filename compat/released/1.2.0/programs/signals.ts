// How `grace`, `signals` and `closedPipe` change the end of a process. No test here is a race.
import assert from "node:assert/strict";
import { type ChildProcessWithoutNullStreams as Child, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const program = fileURLToPath(new URL("ship-app.js", import.meta.url));

/** Gives the exit code, the signal and the program's own words, without any that the library adds. */
async function ending(command: string, grace: number, act: (child: Child) => unknown): Promise<unknown[]> {
  const child = spawn(process.execPath, [program, command], { env: { ...process.env, GRACE: String(grace) } });
  let told = "";
  child.stderr.on("data", (chunk) => {
    const waiting = !told.includes("ready\n");
    told += chunk;
    if (waiting && told.includes("ready\n")) act(child);
  });
  return [...(await once(child, "close")), told.match(/^(saved|cleaned)$/gm)?.join(" ")];
}

async function leave(child: Child): Promise<void> {
  await once(child.stdout.destroy(), "close");
  child.stdin.end();
}

const [slow, stuck, listens, edit, migrate] = await Promise.all([
  ending("slow", 60_000, (child) => child.kill("SIGTERM")),
  ending("stuck", 10, (child) => child.kill("SIGHUP")),
  ending("listens", 60_000, (child) => child.kill("SIGTERM")),
  ending("edit", 60_000, (child) => child.kill("SIGINT")),
  ending("migrate", 60_000, leave),
]);
assert.deepEqual(slow, [null, "SIGTERM", "saved cleaned"]);
assert.deepEqual(stuck, [null, "SIGHUP", "cleaned"]);
assert.deepEqual(listens, [null, "SIGTERM", "saved cleaned"]);
assert.deepEqual(edit, [0, null, "saved cleaned"]);
assert.deepEqual(migrate, [7, null, "saved cleaned"]);
