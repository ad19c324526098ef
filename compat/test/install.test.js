// A user's own `npm install`, from the tarball and from a git URL, without and with the optional peers.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { buildSync } from "esbuild";
import { assertSilent } from "./released-project.js";
import { compat, emptyFolder, quiet, run, tarball, tool } from "./support.js";

const root = join(compat, "..");
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const peers = Object.keys(manifest.peerDependencies).map((peer) => `${peer}@${manifest.devDependencies[peer]}`);

/** Runs a program with the caller's environment, which tells npm where its registry and its cache are. */
const exec = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

const install = (cwd, ...specs) =>
  exec(cwd, "npm", "install", "--prefix", cwd, "--prefer-offline", "--no-audit", "--no-fund", ...specs);

/** The address of a new repository that holds the checkout, with what is not yet committed. */
function repository() {
  const copy = emptyFolder();
  const files = exec(root, "git", "ls-files", "-co", "--exclude-standard").trim().split("\n");
  for (const file of files) if (existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  exec(copy, "git", "init", "-q");
  exec(copy, "git", "add", "-A");
  exec(copy, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Copy");
  return `git+file://${copy}`;
}

/** Runs `greet` on a terminal, which util-linux's `script` makes, and answers if it asks. Gives all that it showed. */
async function greetInTerminal(file) {
  const env = { ...quiet, NODE: process.execPath, FILE: file, TERM: "xterm" };
  const command = 'stty cols 120; "$NODE" "$FILE" greet';
  const child = spawn("script", ["-qec", command, "/dev/null"], { env, timeout: 60_000 });
  let shown = "";
  const asked = () => shown.includes("Who is there?");
  child.stdout.on("data", (chunk) => {
    const answered = asked();
    shown += chunk;
    if (asked() && !answered) child.stdin.write("Ada\r");
  });
  await once(child, "close");
  return shown;
}

function testEntries(cwd, file, hasPeers) {
  const start = (word) => exec(cwd, process.execPath, file, word);

  test("the entries that need no peer work", () => {
    const { config, words, dialect, mistake, completion, manual, changes, schema, german } = JSON.parse(
      start("report"),
    );
    assert.deepEqual([config, words, dialect], ["Hello, Config.\n", "Hello, Words.\n", "Hello, Early.\n"]);
    assert.match(mistake, /Did you mean --name\?/);
    assert.deepEqual(
      completion.map(({ value }) => value),
      ["greet"],
    );
    assert.match(manual, /\.TH /);
    assert.ok(changes.some(({ breaking }) => breaking === true));
    assert.ok(schema.properties.greet);
    assert.match(german.stdout, /^Optionen:$/m);
    assert.match(start("get"), /GET https:\/\/shop\.invalid\/users\/7/);
  });

  test(`a prompt ${hasPeers ? "asks" : "says what to install"}`, { skip: process.platform !== "linux" }, async () => {
    assert.match(await greetInTerminal(file), hasPeers ? /Hello, Ada\./ : /npm install @clack\/prompts/);
  });

  if (hasPeers) {
    test("an MCP client calls a tool", async (context) => {
      const client = new Client({ name: "test", version: "1" });
      context.after(() => client.close());
      await client.connect(new StdioClientTransport({ command: process.execPath, args: [file, "mcp"] }));
      const { content } = await client.callTool({ name: "greet", arguments: { name: "Ada" } });
      assert.deepEqual(content, [{ type: "text", text: "Hello, Ada.\n" }]);
    });
  } else {
    test("serving MCP says what to install", () => {
      const { status, stderr } = run([process.execPath, file, "mcp"], { cwd });
      assert.match(stderr, /^Error: .*npm\sinstall\s@modelcontextprotocol\/server"\.\n$/s);
      assert.equal(status, 1);
    });
  }
}

for (const [source, spec] of Object.entries({ "the tarball": () => tarball, "a git URL": repository })) {
  describe(`installed from ${source}`, () => {
    const cwd = emptyFolder();
    const write = (name, text) => {
      writeFileSync(join(cwd, name), text);
      return join(cwd, name);
    };
    write("package.json", "{}");
    before(() => install(cwd, spec()));

    for (const [name, header] of [
      ["app.mjs", 'import { Cli, Opt } from "weaver-ts";'],
      ["app.cjs", 'const { Cli, Opt } = require("weaver-ts");'],
    ]) {
      test(`${name} parses its arguments`, () => {
        const cli = 'Cli.assertValid(Cli.finish(Opt.u8({ short: "n" }), { name: "app" }))';
        write(name, `${header} console.log(String(Cli.parseOrExit(${cli})));`);
        assert.equal(exec(cwd, process.execPath, name, "-n", "0x10"), "16\n");
      });
    }

    test("an uncaught definition error is short, and says what is wrong", () => {
      const wrong = 'Cli.assertValid(Cli.finish(Opt.flag({ short: "h" }), { name: "app" }));';
      const { stderr } = run([process.execPath, write("wrong.mjs", `import { Cli, Opt } from "weaver-ts"; ${wrong}`)]);
      assert.match(stderr, /-h already shows the help page/);
      assert.ok(stderr.length < 2000, `It has ${stderr.length} characters.`);
    });

    test("a consumer that exports its builders compiles with declarations", () => {
      const text = readFileSync(join(compat, "types/consumer.ts"), "utf8");
      const flags = "--strict --declaration --emitDeclarationOnly --module nodenext --target es2022 --types node";
      const tsc = [process.execPath, tool("typescript-6/bin/tsc"), ...flags.split(" "), "--typeRoots", tool("@types")];
      assertSilent(run([...tsc, write("consumer.mts", text), write("consumer.cts", text)], { cwd }));
      assert.match(readFileSync(join(cwd, "consumer.d.mts"), "utf8"), /import\("weaver-ts"\)\.CliBuilder</);
    });

    for (const hasPeers of [false, true]) {
      describe(`${hasPeers ? "with" : "without"} the optional peers`, () => {
        const esm = write("tool.mjs", readFileSync(join(compat, "programs/every-entry.mjs")));
        const elsewhere = emptyFolder();
        const formats = [
          ["ESM", esm],
          ["CommonJS", join(cwd, "tool.cjs"), { format: "cjs", packages: "external" }],
          ["an ESM bundle", join(elsewhere, "tool.mjs"), { format: "esm", minify: true }],
          ["a CommonJS bundle", join(elsewhere, "tool.cjs"), { format: "cjs", minify: true }],
        ];
        before(() => {
          if (hasPeers) install(cwd, ...peers);
          write("name.json", '{ "greet": { "name": "Config" } }');
          write("name.args", "greet --name Words");
          for (const [, outfile, settings] of formats.slice(1))
            buildSync({ entryPoints: [esm], outfile, bundle: true, platform: "node", ...settings });
        });

        for (const [format, file] of formats) describe(`from ${format}`, () => testEntries(cwd, file, hasPeers));
      });
    }
  });
}
