import assert from "node:assert/strict";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { app, compat, quiet, run, tool, write } from "./support.js";

const node = (major) => {
  const binary = tool(`node-${major}/bin/node`);
  return {
    name: `Node ${major}`,
    identity: `process.versions.node.startsWith("${major}.")`,
    file: (path) => [binary, path],
    evaluate: (code) => [binary, "-e", code, "--"],
  };
};
const bun = [tool("bun/bin/bun.exe"), "--no-install"];
const deno = tool("deno/deno");
const runtimes = [
  ...[20, 22, 24].map(node),
  {
    name: "Bun",
    identity: "process.versions.bun",
    file: (path) => [...bun, path],
    evaluate: (code) => [...bun, "-e", code, "--"],
  },
  {
    name: "Deno",
    identity: "process.versions.deno",
    // Deno lets only a program with every permission read /proc, where the bytes of an invalid word are.
    file: (path) => [deno, "run", "--allow-all", path],
    evaluate: (code) => [deno, "eval", code, "--"],
  },
];

/** Writes the two files that start a program from `programs/` with these entries. */
function launchers(program, ...entries) {
  const modules = [`./${program}.cjs`, ...entries.map((entry) => `weaver-ts${entry}`)];
  const call = `m0.main(${entries.map((_, at) => `m${at + 1}`)});`;
  const source = (load) => `${modules.map((module, at) => load(`m${at}`, module)).join("\n")}\n${call}`;
  return {
    import: write(
      `start-${program}.mjs`,
      source((name, module) => `import * as ${name} from "${module}";`),
    ),
    require: write(
      `start-${program}.cjs`,
      source((name, module) => `const ${name} = require("${module}");`),
    ),
  };
}
const core = launchers("core", "");
const plugins = launchers("plugins", "", "/node", "/completion", "/manual");
const http = launchers("http", "", "/http");

const bothWays = write(
  "both-ways.mjs",
  `import { createRequire } from "node:module";
  import { CliError as Imported } from "weaver-ts/app";
  const { CliError: Required } = createRequire(import.meta.url)("weaver-ts/app");
  console.log([new Required("No.") instanceof Imported, new Imported("No.") instanceof Required].join(" "));`,
);

write("ship.json", '{ "region": "us" }');
write("ship.args", "--only\n*.ts\n");
write("body.json", '{"name":"Zoë"}');

// Only this inner project has the SDK, which is the checkout's.
const server = join(app, "with-sdk/server.mjs");
for (const path of ["server.mjs", "package.json", "node_modules/weaver-ts"])
  cpSync(join(app, path), join(app, "with-sdk", path), { recursive: true });
const sdk = "node_modules/@modelcontextprotocol";
symlinkSync(join(compat, "..", sdk), join(app, "with-sdk", sdk));

function output({ status, stdout, stderr }) {
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  return stdout;
}
const json = (result) => JSON.parse(output(result));

function refused({ status, stdout, stderr }, message) {
  assert.match(stderr, message);
  assert.deepEqual({ status, stdout }, { status: 2, stdout: "" });
}

function testCore(command) {
  test("the core parses the process's arguments", () => {
    const parsed = json(run([...command, "first", "-n", "0x10", "", "é😀", "--force", "--", "-e"]));
    assert.deepEqual(parsed, { count: 16, force: true, words: ["first", "", "é😀", "-e"] });
    assert.deepEqual(json(run(command)), { count: 1, force: false, words: [] });
  });
  test("help goes to stdout, with 0", () => {
    assert.match(output(run([...command, "--help"])), /^app 1\.2\.3\n.*--count NUM +How many\./s);
  });
  test("an error goes to stderr, with 2", () => {
    refused(run([...command, "--froce"]), /^Error: The argument --froce was not recognized\. Did you mean --force\?/);
  });
}

/** Only a shell can pass a word that is not UTF-8. */
const withInvalidWord = (command) => ["sh", "-c", `exec "$@" ok "$(printf 'a\\377')"`, "sh", ...command];

function testInvalidWord(command) {
  test("a word that is not UTF-8 keeps its bytes", { skip: process.platform !== "linux" }, () => {
    assert.deepEqual(json(run(withInvalidWord(command))).words, ["ok", [97, 255]]);
  });
}

for (const { name, identity, file, evaluate } of runtimes) {
  test(`${name} is the runtime that it claims to be`, () => {
    assert.equal(output(run(evaluate(`console.log(String(Boolean(${identity})))`))), "true\n");
  });

  describe(`${name}, evaluating a string`, () => {
    const command = evaluate('import("./start-core.mjs")');
    testCore(command);
    testInvalidWord(command);
  });

  test(`${name} has one CliError for import and require`, () => {
    assert.equal(output(run(file(bothWays))), "true true\n");
  });

  test(`${name} serves MCP, and gives each call what it prints`, async (context) => {
    const [command, ...args] = file(server);
    const client = new Client({ name: "test", version: "1" });
    context.after(() => client.close());
    await client.connect(new StdioClientTransport({ command, args, env: quiet }));
    const greet = async (who) => (await client.callTool({ name: "greet", arguments: { who } })).content[0]?.text;
    assert.deepEqual(await Promise.all(["Ada", "Zoë"].map(greet)), ["Hello, Ada.\n", "Hello, Zoë.\n"]);
  });

  for (const loader of ["import", "require"]) {
    describe(`${name}, with ${loader}`, () => {
      const ship = (args, settings) => run([...file(plugins[loader]), ...args], settings);
      const shop = (...args) => run([...file(http[loader]), ...args]);

      testCore(file(core[loader]));
      testInvalidWord(file(core[loader]));

      test("the core reads the environment", () => {
        assert.equal(json(run(file(core[loader]), { env: { APP_COUNT: "7" } })).count, 7);
      });

      test("weaver-ts/node reads a config file, an argument file and stdin, and checks a path", () => {
        const result = ship(["--config", "ship.json", "@ship.args"], { input: "a.ts b.js" });
        assert.deepEqual(json(result), { region: "us", files: ["a.ts"] });
        refused(ship(["--region=eu", "@ship.args", "--into", "ship.json"]), /^Error: .*--into.*not a folder/);
      });

      test("weaver-ts/completion prints a script, and answers what the script asks", () => {
        assert.ok(output(ship(["--completion", "bash"])).includes("--completion=words"));
        assert.equal(output(ship(["--completion=words", "--", "--region", "e"])), "\nword\teu\t\n");
      });

      test("weaver-ts/manual renders a man page", () => {
        assert.match(output(ship(["--manual", "man"])), /^\.TH "SHIP" 1 .*Where to ship\./s);
      });

      test("weaver-ts/http sends a request, and exits by the status", () => {
        assert.deepEqual(json(shop("put", "7", "--tag", "a&b", "--data", "@body.json")), {
          method: "PUT",
          url: "https://shop.invalid/users/7?tag=a%26b",
          auth: "Bearer token",
          body: '{"name":"Zoë"}',
        });
        const { status, stdout, stderr } = shop("get", "404");
        assert.deepEqual({ status, stdout }, { status: 4, stdout: "No such user." });
        assert.match(stderr, /404/);
      });
    });
  }
}

for (const target of ["bun", "node"]) {
  describe(`bundled by Bun for ${target}`, () => {
    const bundle = write(`by-bun/${target}.mjs`, "");
    before(() => output(run([bun[0], "build", core.import, "--target", target, "--outfile", bundle])));
    testCore([...(target === "bun" ? bun : [process.execPath]), bundle]);
  });
}

describe("Deno, with no permissions", () => {
  const command = [deno, "run", "--no-prompt", core.import];
  testCore(command);

  test("a variable that it may not read counts as unset", () => {
    assert.equal(json(run(command, { env: { APP_COUNT: "7" } })).count, 1);
  });

  test("a word that is not UTF-8 has a replacement character", () => {
    assert.deepEqual(json(run(withInvalidWord(command))).words, ["ok", "a\ufffd"]);
  });
});
