// Runs under Wine, where Node cannot use a Unix pipe: it starts tool.cjs for each case, and saves what happened.
const { spawnSync } = require("node:child_process");
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const tool = join(__dirname, "tool.cjs");
const results = JSON.parse(readFileSync("C:\\cases.json", "utf8")).map(({ line, cwd = "C:\\work", env, input }) => {
  const settings = { cwd, env: { ...process.env, ...env }, input, encoding: "utf8", timeout: 60_000 };
  const { status, stdout, stderr, error } = Array.isArray(line)
    ? spawnSync(process.execPath, [tool, ...line], settings)
    : spawnSync(`"${process.execPath}" "${tool}" ${line}`, { ...settings, shell: true });
  return { status, stdout, stderr: error?.message ?? stderr };
});
writeFileSync("C:\\results.json", JSON.stringify(results));
