// Several usages, repeated groups and chained commands. The builders are exported, so that their types must have names.
import assert from "node:assert/strict";
import { Cli, Grammar, type GrammarModule, Opt, Param, Rule, SubCmd } from "weaver-ts";
import { exactly, finish, mistake, parse, words } from "./support.js";

export const grammar: GrammarModule = Grammar;

const files = Param.strList({ name: "files" });
export const search = Grammar.oneOf({
  plain: Cli.weave({ pattern: Param.str({ name: "pattern" }) }, { files }),
  listed: Cli.weave({ patterns: Opt.strList({ short: "e", env: "PATTERN", min: 1 }) }, { files }),
});
const plain = parse(search, "todo a.txt");
exactly<"plain" | "listed">()(plain.name, "plain");
if (plain.name === "plain") {
  exactly<{ pattern: string; files: string[] }>()(plain.value, { pattern: "todo", files: ["a.txt"] });
  // @ts-expect-error That is a field of the other form.
  plain.value.patterns;
}
assert.deepEqual(parse(search, "a -e x -e y"), { name: "listed", value: { patterns: ["x", "y"], files: ["a"] } });
assert.deepEqual(parse(search, "a", {}, { PATTERN: "x" }), { name: "listed", value: { patterns: ["x"], files: ["a"] } });

export const seq = Cli.weave(
  { wide: Opt.flag({ short: "w" }) },
  {
    form: Grammar.oneOf({
      upTo: Param.int({ name: "last" }),
      step: Cli.weave(Param.keyword("by"), { by: Param.int({ name: "by" }) }),
      between: Cli.weave({ first: Param.int({ name: "first" }), last: Param.int({ name: "last" }) }),
    }),
  },
);
assert.deepEqual(parse(seq, "5 -w"), { wide: true, form: { name: "upTo", value: 5 } });
assert.deepEqual(parse(seq, "by 2").form, { name: "step", value: { by: 2 } });
assert.deepEqual(parse(seq, "2 5").form, { name: "between", value: { first: 2, last: 5 } });
assert.equal(mistake(seq, "2 many").kind, "InvalidParamValue");

const server = Cli.weave({ host: Opt.str({ long: "host" }), port: Opt.u16({ long: "port", default: 80 }) });
const output = Cli.weave({ codec: Opt.str({ short: "c", default: "copy" }) }, { file: Param.str({ name: "file" }) });
export const servers = Grammar.many(server, { name: "server", starts: "host" });
export const outputs = Grammar.many(output, { name: "output", min: 1, max: 2 });
export const encode = Cli.weave({ servers, quiet: Opt.flag({ short: "q" }) }, { outputs });

const encoded = parse(encode, "--host a -q --port 81 --host b -c vp9 a.webm b.mp4");
exactly<{ host: string; port: number }[]>()(encoded.servers, [
  { host: "a", port: 81 },
  { host: "b", port: 80 },
]);
exactly<{ codec: string; file: string }[]>()(encoded.outputs, [
  { codec: "vp9", file: "a.webm" },
  { codec: "copy", file: "b.mp4" },
]);
assert.deepEqual(parse(encode, "a"), { servers: [], quiet: false, outputs: [{ codec: "copy", file: "a" }] });
for (const line of ["", "a b c"]) assert.ok(mistake(encode, line));
const wrongPort = mistake(servers, "--host a --host b --port high");
const part: string | undefined = wrongPort.part;
assert.equal(wrongPort.kind, "InvalidOptionValue");
assert.ok(part?.includes("server") && part.includes("2"), part);

// A rule holds in each group alone.
const track = Cli.rules(
  Cli.weave({ id: Opt.u8({ long: "track" }), mute: Opt.flag({ long: "mute" }), solo: Opt.flag({ long: "solo" }) }),
  ({ mute, solo }) => [Rule.conflicts(mute, solo)],
);
const tracks = Grammar.many(track, { name: "tracks", starts: "id" });
assert.equal(parse(tracks, "--track 1 --mute --track 2 --solo").length, 2);
assert.equal(mistake(tracks, "--track 1 --mute --solo").kind, "RuleBroken");

const clean = SubCmd.empty({ name: "clean" });
const build = SubCmd.finish(Cli.weave({ release: Opt.flag({ long: "release" }) }), { name: "build" });
const run = SubCmd.lazy({ name: "run", build: () => SubCmd.finish(Param.str({ name: "script" }), { name: "run" }) });
export const steps = Grammar.chain([clean, build, run]);

const chained = parse(steps, "clean build --release run clean build");
assert.deepEqual(chained, [
  { name: "clean", args: {} },
  { name: "build", args: { release: true } },
  { name: "run", args: "clean" },
  { name: "build", args: { release: false } },
]);
exactly<"clean" | "build" | "run">()(chained[0].name, "clean");
for (const step of chained) if (step.name === "run") exactly<string>()(step.args, "clean");
assert.ok(mistake(steps, ""));
assert.deepEqual(parse(Grammar.chain([clean], { min: 0 })), []);
assert.ok(mistake(Grammar.chain([clean], { min: 2 }), "clean"));

// A CommonJS module's default export is one level deeper.
const loaded = SubCmd.lazy({ name: "build", load: async () => ({ default: { default: build } }) });
const later = await Cli.parseAsync(finish(Grammar.chain([clean, loaded])), words("build --release clean"), { env: {} });
assert.deepEqual(later.ok && later.value, [
  { name: "build", args: { release: true } },
  { name: "clean", args: {} },
]);
