// Whole programs.
import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { Cli, Opt, Param } from "weaver-ts";
import type * as A from "weaver-ts/app";
import { App, CliError } from "weaver-ts/app";
import { repl } from "weaver-ts/node";
import { exactly, Sink, words } from "./support.js";

type Globals = { store: string };
type Context = { db: string };

const steps: string[] = [];
const settings: A.AppSettings<Globals, Promise<Context>> = {
  globals: Cli.weave({ store: Opt.str({ long: "store", env: "STORE", default: "todo.json" }) }),
  async context({ store }, { path }) {
    steps.push(`open ${path.join(" ")}`);
    return { db: store };
  },
  cleanup: ({ db }) => steps.push(`close ${db}`),
  async around(next, { globals }) {
    steps.push(`around ${globals.store}`);
    return await next();
  },
};
export const app: A.RootApp<Globals, Context> = App.create(settings);

export const done = app.command(Param.u32({ name: "id" }), {
  name: "done",
  aliases: ["d"],
  run(id, { globals, context, stdout, stderr, path }) {
    exactly<number>()(id, 7);
    exactly<string>()(globals.store, context.db);
    exactly<readonly string[]>()(path, ["todo", "done"]);
    stdout.write(`Done in ${context.db}.\n`);
    stderr.write("Note.\n");
    return { id };
  },
});

const echoing: A.HandlerSettings<unknown, Globals, Context> = {
  async run(_, { stdin, stdout, env, signal }: A.Tools<Globals, Context>) {
    const out: A.OutputStream = stdout;
    out.write(`${await text(stdin)} ${env.WHO} ${signal.aborted}`);
  },
};
const echo: A.AppCommand<Globals, Context, "echo"> = app.command(Cli.weave(), { name: "echo", run: echoing.run });

const detail: A.CliErrorSettings = { exitCode: 9, hint: "Try again.", cause: "the cause" };
const failures: Record<string, Error> = {
  plain: new CliError("No such task."),
  detailed: new CliError("No such task.", detail),
  usage: new CliError("No such task.", { usage: true }),
  silent: new CliError(""),
  bug: new RangeError("A bug."),
};
const fail = app.command(Param.str({ name: "how" }), {
  name: "fail",
  run(how) {
    throw failures[how];
  },
});

export const remote = app.scope({
  globals: Cli.weave({ host: Opt.str({ long: "host" }) }),
  context: ({ host, store }, { context }) => ({ url: `${host}/${store}/${context.db}` }),
  cleanup: ({ url }) => steps.push(`leave ${url}`),
});
const push = remote.command(Cli.weave(), {
  name: "push",
  run: (_, { globals, context }): string[] => [globals.store, globals.host, context.db, context.url],
});
const inner = remote.scope({});
const tags = inner.group([inner.command(Cli.weave(), { name: "list", run: (_, { path }) => path })], { name: "tags" });
const byDefault: A.DefaultSetting<"push"> = { default: "push" };

let loads = 0;
const late: A.LazyCommandSettings<"late", A.AppCommand<Globals, Context>> = {
  name: "late",
  description: "Comes when it is needed.",
  load: async () => ({ default: app.command(Cli.weave(), { name: "late", run: () => ++loads }) }),
};
const soon = app.lazy({
  name: "soon",
  load: async () => app.command(Cli.weave(), { name: "soon", run: () => "soon" }),
});

export const todo = app.finish(
  [done, echo, fail, remote.group([push, tags], { name: "remote", default: byDefault.default }), app.lazy(late), soon],
  { name: "todo", version: "1.2.3", default: "soon" },
);
const program: A.AppProgram<Context> = todo;

async function test(line: string, given?: A.TestSettings<Context>): Promise<A.TestOutcome> {
  steps.length = 0;
  return program.test(words(line), given);
}

const { exitCode, stdout, stderr, result } = await test("d 7 --store a");
assert.deepEqual([exitCode, stdout, stderr, result], [0, "Done in a.\n", "Note.\n", { id: 7 }]);
assert.deepEqual(steps, ["open todo done", "around a", "close a"]);
assert.equal((await test("done 7", { env: { STORE: "b" } })).stdout, "Done in b.\n");
assert.equal((await test("done 7 --store c", { context: { db: "c" } })).exitCode, 0);
assert.deepEqual(steps, ["around c"]);

for (const stdin of ["hi", new TextEncoder().encode("hi"), Readable.from(["hi"])]) {
  assert.equal((await test("echo", { stdin, env: { WHO: "Ada" } })).stdout, "hi Ada false");
}

assert.deepEqual((await test("remote --host h --store s")).result, ["s", "h", "s", "h/s/s"]);
assert.deepEqual(steps.slice(-2), ["leave h/s/s", "close s"]);
assert.deepEqual((await test("remote tags list --host h")).result, ["todo", "remote", "tags", "list"]);
assert.deepEqual([(await test("")).result, (await test("late")).result], ["soon", 1]);

for (const [line, code, shown] of [
  ["fail plain", 1, /No such task\./],
  ["fail detailed", 9, /No such task\..*Try again\./s],
  ["fail usage", 2, /No such task\..*todo fail/s],
  ["fail silent", 1, /^$/],
  ["fail bug", 1, /A bug\./],
] as const) {
  const failed = await test(line);
  assert.deepEqual([failed.exitCode, failed.stdout, steps.at(-1)], [code, "", "close todo.json"], line);
  assert.match(failed.stderr, shown);
}
assert.deepEqual([(await test("done")).exitCode, steps], [2, []]);
assert.match((await test("--version")).stdout, /1\.2\.3/);
const error = new CliError("No.", detail);
assert.ok(error instanceof Error);
assert.deepEqual(
  [error.message, error.exitCode, error.hint, error.usage, error.cause],
  ["No.", 9, "Try again.", false, "the cause"],
);

const invocation: A.Invocation = await Cli.run(program.cli, (value) => value, ["echo"]);
const sink = new Sink();
const surroundings: Partial<A.Surroundings> = {
  env: { WHO: "Bo" },
  signal: new AbortController().signal,
  stdin: Readable.from(["yo"]),
  stdout: sink,
  stderr: new Sink(),
};
const ran: A.RunOutcome = await invocation.run(surroundings);
assert.deepEqual([invocation.path, ran.exitCode, sink.text], [["todo", "echo"], 0, "yo Bo false"]);

const results: unknown[] = [];
await repl(program.cli, async (command) => results.push((await command.run()).result), {
  input: Readable.from(["soon\nlate\n"]),
  output: new Sink(),
});
assert.deepEqual(results, ["soon", 2]);

const empty: A.ScopeSettings<A.NoGlobals, undefined> = {};
const net = App.create(empty);
const plain: A.AppScope<A.NoGlobals, A.Joined<undefined, undefined>> = net;
const ping = plain.command(Cli.weave(), { name: "ping", run: () => "pong" });
assert.equal((await net.finish([ping], { name: "net" }).test(["ping"])).result, "pong");

const greeted: string[] = [];
export const greet = App.single(Param.str({ name: "who" }), { name: "greet", run: (who) => greeted.push(who) });
await greet.main(["Ada"]);
assert.deepEqual(greeted, ["Ada"]);
