import { expect, test } from "vitest";
import { Cli, Opt, Param, SubCmd } from "weaver-ts";
import { manual } from "weaver-ts/manual";
import { finish, kinds, message } from "../../support/parse.js";

const commit = finish(Opt.maybeStr({ short: "m", long: "message" }), {
  version: "1.0.0",
  infoFlags: [{ long: "license", text: "MIT" }],
  plugins: [manual()],
});

test.each([
  ["--message --version", "NoValueProvidedForOption"],
  ["-m -V", "NoValueProvidedForOption"],
  ["--message --license", "NoValueProvidedForOption"],
  ["--message --manual=plain", "NoValueProvidedForOption"],
  ["--message --help", "ShowHelp"],
  ["--message -- --version", "NoValueProvidedForOption"],
  ["--message x --version", "ShowVersion"],
  ["--version --message", "ShowVersion"],
])("only help wins in a value's place: %s", (line, kind) => {
  expect(kinds(commit, line)[0]).toBe(kind);
});

const group = (name, commands, settings = {}) => SubCmd.finish(SubCmd.required(commands), { name, ...settings });
const tool = finish(
  Cli.weave({
    command: SubCmd.required([
      SubCmd.finish(Param.maybeStr({ name: "target" }), { name: "build" }),
      group("auth", [SubCmd.empty({ name: "login" })]),
      group("debug", [SubCmd.empty({ name: "dump" })], { hidden: true }),
    ]),
  }),
);

test.each([
  ["help build", ["ShowHelp"]],
  ["help build 3", ["ShowHelp"]],
  ["help auth nonsense", ["UnrecognizedSubcommand"]],
  ["help auth login nonsense", ["ShowHelp"]],
  ["hlep build", ["UnrecognizedSubcommand"]],
])("%s gives %s", (line, expected) => {
  expect(kinds(tool, line)).toEqual(expected);
});

test.each([
  ["hlep", "Did you mean help?"],
  ["login", "Did you mean auth login?"],
  ["dump", "Expected build or auth."],
])("the unknown command %s is answered with: %s", (line, sentence) => {
  expect(message(tool, line)).toContain(sentence);
});
