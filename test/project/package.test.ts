import { execFileSync, spawn, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { root, scratch } from "../support/scratch.js";

const folder = scratch(tmpdir());
const copy = join(folder.dir, "checkout");
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const tarball = join(folder.dir, `weaver-ts-${manifest.version}.tgz`);
const bin = (name) => join(root, "node_modules/.bin", name);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: 200_000 });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`);
  }
}

const install = (app, ...specs) => run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);

/** Runs `greet` on a terminal, which util-linux's `script` makes, and answers if it asks. Gives all that it showed. */
function greetInTerminal(file) {
  const env = { ...process.env, CI: "", NODE: process.execPath, FILE: file };
  const child = spawn("script", ["-qec", 'stty cols 120; "$NODE" "$FILE" greet', "/dev/null"], {
    env,
    timeout: 60_000,
  });
  let shown = "";
  const asked = () => shown.includes("Who is there?");
  child.stdout.on("data", (chunk) => {
    const answered = asked();
    shown += chunk;
    if (asked() && !answered) child.stdin.write("Ada\r");
  });
  return new Promise((resolve) => child.on("close", () => resolve(shown)));
}

// Packing builds, so it happens in a copy and leaves `dist` alone for the other tests.
beforeAll(() => {
  const files = run(root, "git", "ls-files", "-co", "--exclude-standard").trim().split("\n");
  for (const file of files) if (existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  run(copy, "git", "init", "-q");
  run(copy, "git", "add", "-A");
  run(copy, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Copy");
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  run(copy, "npm", "pack", "--pack-destination", folder.dir);
});

test("publint and attw find nothing", () => {
  expect(run(root, bin("publint"), "run", tarball, "--strict")).toContain("All good");
  expect(run(root, bin("attw"), tarball)).toContain("No problems found");
});

test.each(["js", "cjs"])("the .%s core imports nothing, and each library comes with its notice", (extension) => {
  const read = (name) => readFileSync(join(copy, "dist", `${name}.${extension}`), "utf8");
  expect(read("index")).not.toMatch(/\bfrom\s*["'][\w:./-]+["']|\brequire\(|\bimport\s*["'(]/);
  expect(read("index")).toMatch(/ts-pattern\s+MIT License.*get-east-asian-width\s+MIT License/s);
  expect(read("plugins")).toMatch(/jsonc-parser\s+The MIT License/);
});

describe.each([
  ["npm pack", tarball],
  ["a git URL", `git+file://${copy}`],
])("installed from %s", (source, spec) => {
  const write = (name, text) => folder.write(`${source}/${name}`, text);
  const app = dirname(write("package.json", "{}"));
  beforeAll(() => install(app, spec));

  test.each([
    ["app.mjs", 'import { Cli, Opt } from "weaver-ts";'],
    ["app.cjs", 'const { Cli, Opt } = require("weaver-ts");'],
  ])("%s parses its arguments", (name, header) => {
    write(
      name,
      `${header} console.log(String(Cli.parseOrExit(Cli.assertValid(Cli.finish(Opt.u8({ short: "n" }), { name: "app" })))));`,
    );
    expect(run(app, process.execPath, name, "-n", "0x10")).toBe("16\n");
  });

  test("an uncaught definition error is short, and says what is wrong", () => {
    write(
      "wrong.mjs",
      'import { Cli, Opt } from "weaver-ts"; Cli.assertValid(Cli.finish(Opt.flag({ short: "h" }), { name: "app" }));',
    );
    const { stderr } = spawnSync(process.execPath, ["wrong.mjs"], { cwd: app, encoding: "utf8" });
    expect(stderr).toContain("-h already shows the help page");
    expect(stderr.length).toBeLessThan(2000);
  });

  test("a consumer that exports its builders compiles with declarations", () => {
    const text = readFileSync(join(root, "test/support/consumer.ts"), "utf8");
    const files = [write("consumer.mts", text), write("consumer.cts", text)];
    const flags = [
      "--strict",
      "--declaration",
      "--emitDeclarationOnly",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "--types",
      "node",
      "--typeRoots",
      join(root, "node_modules/@types"),
    ];
    run(app, bin("tsc"), ...flags, ...files);
    expect(readFileSync(join(app, "consumer.d.mts"), "utf8")).toContain('import("weaver-ts").CliBuilder<');
  });

  describe.each([
    ["without", false],
    ["with", true],
  ])("%s the optional peers", (name, hasPeers) => {
    const esm = write("tool.mjs", readFileSync(join(root, "test/support/every-entry.mjs")));
    // Bundles lie outside the project, where no package can be found.
    const formats = [
      ["ESM", esm],
      ["CommonJS", join(app, "tool.cjs"), { format: "cjs", packages: "external" }],
      ["an ESM bundle", join(folder.dir, `${source} ${name}.mjs`), { format: "esm", minify: true }],
      ["a CommonJS bundle", join(folder.dir, `${source} ${name}.cjs`), { format: "cjs", minify: true }],
    ];
    beforeAll(() => {
      const peers = Object.keys(manifest.peerDependencies).map((peer) => `${peer}@${manifest.devDependencies[peer]}`);
      if (hasPeers) install(app, ...peers);
      write("name.json", '{ "greet": { "name": "Config" } }');
      write("name.args", "greet --name Words");
      for (const [, outfile, settings] of formats.slice(1))
        buildSync({ entryPoints: [esm], outfile, bundle: true, platform: "node", ...settings });
    });

    describe.each(formats)("from %s", (_, file) => {
      test("the entries that need no peer work", () => {
        expect(JSON.parse(run(app, process.execPath, file, "report"))).toMatchObject({
          config: "Hello, Config.\n",
          words: "Hello, Words.\n",
          mistake: expect.stringContaining("Did you mean --name?"),
          completion: [{ value: "greet" }],
          manual: expect.stringContaining(".TH "),
          changes: expect.arrayContaining([expect.objectContaining({ breaking: true })]),
          schema: { properties: { greet: expect.anything() } },
        });
        expect(run(app, process.execPath, file, "get")).toContain("GET https://shop.invalid/users/7");
      });

      test.runIf(process.platform === "linux")(`a prompt ${hasPeers ? "asks" : "says what to install"}`, async () => {
        expect(await greetInTerminal(file)).toContain(hasPeers ? "Hello, Ada." : "npm install @clack/prompts");
      });

      if (hasPeers) {
        test("an MCP client calls a tool", async () => {
          const client = new Client({ name: "test", version: "1" });
          await client.connect(new StdioClientTransport({ command: process.execPath, args: [file, "mcp"] }));
          const reply = await client
            .callTool({ name: "greet", arguments: { name: "Ada" } })
            .finally(() => client.close());
          expect(reply.content).toEqual([{ type: "text", text: "Hello, Ada.\n" }]);
        });
      } else {
        test("serving MCP says what to install", () => {
          expect(spawnSync(process.execPath, [file, "mcp"], { encoding: "utf8" })).toMatchObject({
            status: 1,
            stderr: expect.stringMatching(/^Error: .*npm\sinstall\s@modelcontextprotocol\/server"\.\n$/s),
          });
        });
      }
    });
  });
});
