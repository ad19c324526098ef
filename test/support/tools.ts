import { spawnSync } from "node:child_process";

/** Whether the tests that need these programs can run. In CI a missing one is an error; elsewhere it is announced. */
export function installed(...tools) {
  const missing = tools.filter((tool) => spawnSync("sh", ["-c", `command -v ${tool}`]).status !== 0);
  if (missing.length === 0) return true;
  if (process.env.CI) throw new Error(`Not installed: ${missing.join(", ")}.`);
  process.stderr.write(`Skipping the tests that need ${missing.join(" and ")}: not installed.\n`);
  return false;
}
