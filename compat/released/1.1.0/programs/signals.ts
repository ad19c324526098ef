// How the process of an app ends.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const program = fileURLToPath(new URL("ship-app.js", import.meta.url));

const failed = spawnSync(process.execPath, [program, "check", "mud"], { encoding: "utf8" });
assert.deepEqual([failed.status, failed.stdout], [1, ""]);
assert.match(failed.stderr, /There is no item mud\./);

for (const signal of ["SIGINT", "SIGTERM"] as const) {
  const child = spawn(process.execPath, [program, "wait"], { stdio: ["ignore", "pipe", "inherit"] });
  let printed = "";
  child.stdout.on("data", (chunk) => {
    printed += chunk;
    if (printed === "waiting\n") child.kill(signal);
  });
  assert.deepEqual([await once(child, "close"), printed], [[null, signal], "waiting\ncleaned\n"]);
}
