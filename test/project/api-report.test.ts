// After a change to the API that is meant: npm run build && npx vitest run test/project/api-report.test.ts --update
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { apiReport } from "../support/api-report.js";
import { root, scratch } from "../support/scratch.js";

const folder = scratch();
const entries = Object.entries(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports)
  .filter(([path]) => path !== "./package.json")
  .map(([path, files]) => ({
    name: join("weaver-ts", path),
    report: `${path.slice("./".length).replace("/", "-") || "index"}.txt`,
    files,
  }));

describe.each(entries)("$name", ({ name, report, files }) => {
  const { text } = apiReport(join(root, files.import.types));

  test("has the API in its report", () => expect(text).toMatchFileSnapshot(join(root, "api", report)));

  test("has the same types for require", () => {
    expect(apiReport(join(root, files.require.types)).text).toBe(text);
  });

  test.each(["await import", "require"])("gives %s the values that its file's entries declare", (load) => {
    const code = `(async () => console.log(Object.keys(${load}("${name}")).sort().join()))()`;
    const exported = execFileSync(process.execPath, ["-e", code], { cwd: root, encoding: "utf8" }).trim().split(",");
    const declared = entries
      .filter((other) => other.files.require.default === files.require.default)
      .flatMap((other) => apiReport(join(root, other.files.import.types)).values);
    expect(exported).toEqual(declared.sort());
  });
});

test("every report belongs to an entry", () => {
  const reports = entries.map(({ report }) => report);
  expect(readdirSync(join(root, "api")).filter((name) => !reports.includes(name))).toEqual([]);
});

describe("a report", () => {
  function reportOf(chunk, declarations, [first, second]) {
    folder.write(`${chunk}/${chunk}.d.ts`, `${declarations.join("\n")}\nexport { Outer as O };`);
    const entry = `import { O as Renamed } from "./${chunk}.js";
      declare function ${first}(value: Renamed): void;
      declare function ${second}(): string;
      declare const Api: { a: typeof ${first}; b: typeof ${second} };
      export { Api };`;
    return apiReport(folder.write(`${chunk}/index.d.ts`, entry)).text;
  }
  const outer = "interface Outer { inner: Inner }";
  const original = reportOf("one", [outer, "type Inner = 1;"], ["map", "map$1"]);

  test("ignores comments, chunk names, order, the bundler's numbering and what no export reaches", () => {
    const declarations = ["/** A comment. */ type Inner = /* Another. */ 1;", outer, "type Unused = 1;"];
    expect(reportOf("two", declarations, ["map$1", "map"])).toBe(original);
  });

  test("shows a change to an unexported type in another chunk", () => {
    expect(original).toContain("type Inner = 1;");
    expect(reportOf("three", [outer, "type Inner = 2;"], ["map", "map$1"])).toContain("type Inner = 2;");
  });
});
