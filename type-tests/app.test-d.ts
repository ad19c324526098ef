import { expectType } from "tsd";
import { Cli, Opt, Param, SubCmd } from "weaver-ts";
import { App } from "weaver-ts/app";

const none = Cli.weave();
const app = App.create({
  globals: Cli.weave({ store: Opt.str({ long: "store", default: "todo.json" }) }),
  context: async ({ store }) => ({ size: store.length }),
  cleanup: ({ size }) => expectType<number>(size),
  around: (next, { context }) => context.size && next(),
});

const done = app.command(Param.u32({ name: "id" }), {
  name: "done",
  tool: { readOnlyHint: true },
  run(id, { globals, context }) {
    expectType<number>(id);
    expectType<string>(globals.store);
    expectType<{ size: number }>(context);
  },
});

const remote = app.scope({
  globals: Cli.weave({ port: Opt.u32({ long: "port" }) }),
  context: ({ store, port }, { context }) => ({ url: `${store}:${port}/${context.size}` }),
});
const push = remote.command(none, {
  name: "push",
  run(_, { globals, context }) {
    expectType<number>(globals.port + context.size);
    expectType<string>(context.url);
  },
});

const later = app.lazy({ name: "later", load: async () => ({ default: done }) });
app.lazy({ name: "required", load: async () => ({ default: { default: done } }) });
const other = app.external({ name: "other", run: ({ words }) => expectType<string[]>(words) });
const program = app.finish([done, later, other, remote.group([push, done], { name: "remote", default: "push" })], {
  name: "todo",
  default: "later",
});
program.test([], { context: { size: 1 } });
App.single(Param.str({ name: "who" }), { name: "greet", run: (who) => expectType<string>(who) });

// @ts-expect-error: options only
App.create({ globals: Cli.weave({ id: Param.u32({ name: "id" }) }) });
// @ts-expect-error: Give one builder
app.command({ id: Param.u32({ name: "id" }) }, { name: "a", run() {} });
// @ts-expect-error: Write run.
app.command(none, { name: "a", action() {} });
// @ts-expect-error: Property 'run' is missing
app.command(none, { name: "a" });
// @ts-expect-error: Only app.command has a handler
app.group([done], { name: "a", run() {} });
// @ts-expect-error: that scope's group
app.finish([push], { name: "a" });
// @ts-expect-error: Give commands of this app
app.finish([SubCmd.empty({ name: "b" })], { name: "a" });
// @ts-expect-error: '"gone"' is not assignable
app.finish([done], { name: "a", default: "gone" });
// @ts-expect-error: exports one as default
app.lazy({ name: "done", load: async () => ({ done }) });
// @ts-expect-error: 'string' is not assignable to type 'number'
program.test([], { context: { size: "1" } });
