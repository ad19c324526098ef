// A CommonJS program that uses the new entries, and what the others gained.
import assert from "node:assert/strict";
import { type Catalog, Cli, Grammar, Opt, Param, SubCmd } from "weaver-ts";
import { App, CliError } from "weaver-ts/app";
import { dialect } from "weaver-ts/dialect";
import { Inspect } from "weaver-ts/inspect";
import { de } from "weaver-ts/locales/de";
import { en } from "weaver-ts/locales/en";
import { es } from "weaver-ts/locales/es";
import { fr } from "weaver-ts/locales/fr";
import { ja } from "weaver-ts/locales/ja";
import { zh } from "weaver-ts/locales/zh";
import { configFile, envFile } from "weaver-ts/node";
import { prompts } from "weaver-ts/prompt";

const messages: Catalog[] = [de, en, es, fr, ja, zh];

export const app = App.create({
  globals: Cli.weave({
    url: Opt.maybeStr({ long: "url", env: "BRACED" }),
    base: Opt.orFalse(Opt.maybeStr({ long: "base" })),
    dryRun: Opt.maybeFlag({ long: "dry-run", negatable: true, negatedHelp: "For real.", unlisted: ["pretend"] }),
  }),
  grace: 100,
});
export const server = Cli.weave({ host: Opt.str({ long: "host" }), port: Opt.u16({ long: "port", default: 80 }) });
const ping = app.command(Grammar.many(server, { name: "server", starts: "host" }), {
  name: "ping",
  closedPipe: "finish",
  run: (servers, { globals }) => [servers.map(({ host, port }) => `${host}:${port}`), globals],
});
const seq = app.command(Grammar.oneOf({ upTo: Param.int({ name: "last" }), all: Opt.flag({ long: "all" }) }), {
  name: "seq",
  run: ({ name, value }) => `${name} ${value}`,
});
const make = app.command(Cli.weave(), { name: "make", onHelp: () => "Own help.", run: () => "made" });
const scope = app.scope({ around: async (next) => [await next()] });
const ask = scope.command(Opt.u8({ long: "copies", prompt: true }), { name: "ask", run: (copies) => copies });
const other = app.external({ name: "other", signals: false, run: ({ command, words }) => [command, ...words] });
export const program = app.finish([ping, seq, make, scope.group([ask], { name: "all", chain: true }), other], {
  name: "app",
  messages,
  envPrefix: "APP",
  usageExitCode: 64,
  theme: { heading: (text) => `\x1b[38;5;101m${text}\x1b[39m` },
  plugins: [
    configFile({ search: [{ up: "frozen-app.json" }], nearest: true }),
    envFile({ search: ["expand.env"], expand: true }),
    prompts(),
  ],
});

async function main(): Promise<void> {
  const test = (line: string, env = {}) =>
    program.test(line.split(" "), { env, cwd: "files/env", answers: { copies: 3 } });
  assert.deepEqual((await test("ping --host a --port 81 --host b --no-base", { APP_DRY_RUN: "true" })).result, [
    ["a:81", "b:80"],
    { url: "example.test:8443", base: false, dryRun: true },
  ]);
  assert.equal((await test("--pretend seq 5")).result, "upTo 5");
  assert.equal((await test("seq many")).exitCode, 64);
  assert.deepEqual((await test("all ask")).result, [3]);
  assert.deepEqual((await test("lint --fix")).result, ["lint", "--fix"]);
  assert.equal((await test("make --help")).stdout.trimEnd(), "Own help.");
  assert.ok((await test("--help", { FORCE_COLOR: "1" })).stdout.includes("\x1b[38;5;101m"));
  for (const { locale, texts } of messages) {
    assert.ok((await test("--help", { LANG: locale })).stdout.includes(String(texts["heading.options"])), locale);
  }
  assert.deepEqual(Inspect.diff(JSON.parse(JSON.stringify(program.cli.config)), program.cli.config), []);

  const steps = Cli.finish(Grammar.chain([SubCmd.empty({ name: "clean" })]), { name: "make" });
  assert.equal(Cli.parseOrExit(steps, ["clean", "clean"]).length, 2);
  for (const [name, word] of [["commander", "-oa"], ["yargs", "--outDir=a"], ["cac", "--outDir=a"]] as const) {
    const cli = Cli.finish(Opt.str({ short: "o", long: "out-dir" }), { name: "app", plugins: [dialect(name)] });
    assert.equal(Cli.parseOrExit(cli, ["-o", "replaced", word]), "a");
  }

  // `require` and `import` give the same classes.
  assert.equal((await import("weaver-ts/app")).CliError, CliError);
}

// A promise that never settles would otherwise pass.
process.exitCode = 1;
main().then(() => {
  process.exitCode = 0;
});
