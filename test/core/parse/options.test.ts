import { describe, expect, test } from "vitest";
import { Cli, Opt, Param, Value } from "weaver-ts";
import { data, finish, kinds, message, parse } from "../../support/parse.js";

const cli = finish(
  Cli.weave(
    {
      color: Opt.flag({ long: "color", aliases: ["colour", "c"], negatable: true, default: true, fuzzy: 1 }),
      mode: Opt.maybeStr({ short: "m", long: "mode", repeat: "last", fuzzy: 1 }),
      mod: Opt.flag({ long: "more", repeat: "last" }),
      when: Opt.single({
        short: "w",
        long: "when",
        parser: Value.choice(["no", "auto", "yes"]),
        implicit: "yes",
        default: "no",
      }),
      debug: Opt.flag({ short: "D", long: "debug", hidden: true }),
      old: Opt.flag({ long: "old", env: "OLD", deprecated: "Use --mode.", group: "Legacy" }),
    },
    { files: Param.strList({ name: "files" }) },
  ),
);

test.each([
  ["", { color: true, when: "no" }],
  ["--no-color", { color: false }],
  ["--no-colour -c", { color: true }],
  ["--color --no-colour", { color: false }],
  ["-m a --mode b --more --more", { mode: "b", mod: true }],
  ["--when auto", { when: "yes", files: ["auto"] }],
  ["--when=auto", { when: "auto" }],
  ["-cwauto", { when: "auto" }],
  ["-w -D", { when: "yes", debug: true }],
])("%j parses to %j", (line, expected) => {
  expect(data(cli, line)).toMatchObject(expected);
});

test("help shows aliases, negation, optional values and groups, and hides the hidden", () => {
  expect(cli.help()).toContain(`Options:
  -c, --[no-]color, --[no-]colour  [default: true]
  -m, --mode STR
      --more
  -w, --when[=CHOICE]              [choices: no, auto, yes]
                                   [without a value: yes] [default: no]
  -h, --help                       Show this help page.

Legacy:
  --old  [env: OLD] [deprecated: Use --mode.]`);
});

test("suggestions know aliases and leave out the hidden", () => {
  expect(message(cli, "--colourrr")).toContain("Did you mean --colour?");
  for (const line of ["--debgu", "-d"]) expect(message(cli, line)).not.toContain("Did you mean");
});

test.each([
  ["--old", {}, { old: true }, "The option --old is deprecated: Use --mode."],
  ["", { OLD: "1" }, { old: true }, "The option --old is deprecated: Use --mode."],
  ["--mdoe x --mdoe y", {}, { mode: "y" }, "Taking --mdoe to mean --mode."],
  [
    "--when auto",
    {},
    { when: "yes" },
    "Taking auto as a parameter. As the value of --when, it must be attached: --when=auto.",
  ],
  ["-mode", {}, { mode: "ode" }, "Reading -mode as short options. The long option is --mode."],
  ["--no-colr", {}, { color: false }, "Taking --no-colr to mean --no-color."],
  ["--colo\x1b", {}, { color: true }, "Taking --colo\\x1b to mean --color."],
])("%j with %j warns once", (line, env, expected, warning) => {
  expect(parse(cli, line, env)).toMatchObject({ data: expected, warnings: [warning] });
});

test.each(["--mote", "--mdoee", "--mroe", "--no-more"])("%s is not accepted as a near match", (line) => {
  expect(kinds(cli, line)).toEqual(["UnrecognizedLongArg"]);
});

test("an unexpected word after an optional value says how to attach it", () => {
  expect(message(finish(Opt.maybeU8({ long: "depth", implicit: 1 })), "--depth 2")).toContain(
    "If 2 is the value, write --depth=2.",
  );
});

describe("root settings", () => {
  const host = Cli.weave({ host: Opt.maybeStr({ short: "h" }), v: Opt.flag({ short: "V" }) });

  test("help and version can be renamed or turned off", () => {
    const renamed = finish(host, { version: "1", helpFlag: { short: "?", long: "help" }, versionFlag: false });
    expect(data(renamed, "-h db -V")).toEqual({ host: "db", v: true });
    expect([...kinds(renamed, "-?"), ...kinds(renamed, "--version")]).toEqual(["ShowHelp", "UnrecognizedLongArg"]);
    expect(kinds(finish(host, { helpFlag: false }), "--help")).toEqual(["UnrecognizedLongArg"]);
  });

  test("an info flag prints its text and wins over mistakes, but not over help", () => {
    const infoFlags = [
      { long: "license", text: "MIT\n", help: "Show the licence." },
      { short: "i", text: () => "Late" },
    ];
    const info = finish(Param.str({ name: "file" }), { infoFlags });
    expect(Cli.parseOrDisplayMessage(info, ["-z", "--license"])).toEqual({ ok: false, error: "MIT", exitCode: 0 });
    expect(parse(info, "-i")).toEqual({ kind: "ShowInfo", text: "Late" });
    expect(message(info, "--license -h")).toContain("--license  Show the licence.");
  });

  test("extra prefixes apply only to an exact name", () => {
    const fields = Cli.weave(
      {
        v: Opt.flag({ short: "v" }),
        name: Opt.maybeStr({ long: "name" }),
        x: Opt.flag({ long: "fast", negatable: true }),
      },
      { files: Param.strList({ name: "files" }) },
    );
    const dos = finish(fields, { extraPrefixes: ["/", "-"] });
    expect(data(dos, "/v -name a /var /vv /fast -no-fast")).toEqual({
      v: true,
      name: "a",
      x: false,
      files: ["/var", "/vv"],
    });
    expect(data(dos, "/name=/v -- /v")).toMatchObject({ name: "/v", files: ["/v"] });
    expect(kinds(dos, "/name /v")).toEqual(["NoValueProvidedForOption"]);
  });

  test("banner, examples, footer and layout shape the page", () => {
    const settings = {
      banner: " /\\\n/  \\",
      footer: "See the manual.",
      examples: ["app -n 1  # once", "cat x | app -n '2' > out"],
      layout: { indent: 4, columnWidth: 8, width: 30 },
    };
    expect(finish(Opt.u8({ short: "n", help: "How often it is to be done." }), settings).help()).toBe(` /\\
/  \\

app

Usage:
    app -n NUM [options]

Options:
    -n NUM  How often it is to
            be done.
            [required]
    -h, --help
            Show this help
            page.

Examples:
    app -n 1  # once
    cat x | app -n '2' > out

See the manual.`);
  });
});

test("a negation is never taken for, or corrected to, its opposite", () => {
  const risky = finish(Opt.flag({ long: "delete", fuzzy: 3 }));
  for (const line of ["--no-delete", "--nodelete"])
    expect(parse(risky, line).errors).toMatchObject([{ suggestion: undefined }]);
});

test("a boolean typed apart from its option is warned of", () => {
  const fields = Cli.weave(
    { on: Opt.maybe({ long: "on", parser: Value.bool, implicit: true }) },
    { id: Param.str({ name: "id" }) },
  );
  expect(parse(finish(fields), "--on false").warnings).toEqual([expect.stringContaining("--on=false")]);
});
