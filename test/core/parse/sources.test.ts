import { describe, expect, test } from "vitest";
import { Cli, Opt, Param, Result, SubCmd, Value } from "weaver-ts";
import { bytes, data, finish, kinds, message, parse } from "../../support/parse.js";

describe("env", () => {
  const jobs = finish(
    Cli.withSource(Opt.single({ long: "jobs", parser: Value.between(Value.u8, 1, 8), env: "JOBS", default: 1 })),
  );

  test.each([
    ["--jobs 3", { JOBS: "99" }, 3, "args"],
    ["", { JOBS: "2" }, 2, "env"],
    ["", { JOBS: "" }, 1, "default"],
  ])("%j with %j is %i from %s", (line, env, value, source) => {
    expect(data(jobs, line, env)).toEqual({ value, source });
  });

  test.each(["99", "999"])("%s gets the range error, naming the variable", (JOBS) => {
    expect(message(jobs, "", { JOBS })).toMatch(/variable JOBS: .*between 1 and 8/);
  });

  test("flags and counts read words for true and false", () => {
    const cli = finish(Cli.weave({ a: Opt.flag({ short: "a", env: "A" }), v: Opt.count({ short: "v", env: "V" }) }));
    for (const A of ["1", "TRUE", "Yes", "on"]) expect(data(cli, "", { A, V: A })).toEqual({ a: true, v: 1 });
    for (const A of ["0", "false", "NO", "Off"]) expect(data(cli, "", { A, V: "3" })).toEqual({ a: false, v: 3 });
    expect(data(cli, "-vv", { V: "5" }).v).toBe(2);
    expect(kinds(cli, "", { A: "maybe", V: "-1" })).toEqual(["InvalidOptionValue", "InvalidOptionValue"]);
  });

  test("a parameter falls back too, and a missing field names its variable", () => {
    const cli = finish(Param.str({ name: "host", env: "constructor" }));
    expect(data(cli, "", { constructor: "h" })).toBe("h");
    expect(message(cli, "")).toContain("<host> is required. Give it, or set constructor.");
  });

  test("help shows the name and never the value", () => {
    const page = message(finish(Opt.str({ long: "token", env: "TOKEN" })), "--help", { TOKEN: "xyzzy" });
    expect(page).toContain("[env: TOKEN]");
    expect(page).not.toContain("xyzzy");
  });
});

describe("lists", () => {
  const cli = finish(Opt.u8List({ short: "p", env: "P", separator: ",", min: 2, max: 3, default: [8, 9] }));

  test.each([
    ["", {}, [8, 9]],
    ["", { P: "1,2" }, [1, 2]],
    ["-p 3,4 -p 5", { P: "1,2" }, [3, 4, 5]],
  ])("%j with %j is %j", (line, env, values) => {
    expect(data(cli, line, env)).toEqual(values);
  });

  test.each([
    ["-p 1", {}, { kind: "RuleBroken", reason: "-p takes 2 to 3 values, but has 1.", index: 0 }],
    ["-p 1,2,3 -p 4", {}, { kind: "RuleBroken", index: 3 }],
    ["", { P: "1" }, { kind: "RuleBroken", origin: "Environment variable P" }],
    ["-p 1,x", {}, { kind: "InvalidOptionValue", value: "x", index: 1 }],
    ["-p 1 -p", {}, { kind: "NoValueProvidedForOption" }],
  ])("%j with %j is one mistake", (line, env, error) => {
    expect(parse(cli, line, env).errors).toMatchObject([error]);
  });

  test("a changed default does not carry over", () => {
    const shared = ["a"];
    for (const each of [cli, finish(Opt.strList({ short: "x", default: () => shared }))]) {
      const before = [...data(each, "")];
      data(each, "").push(0);
      expect(data(each, "")).toEqual(before);
    }
  });

  test("nor does a change inside a default", () => {
    const pairs = finish(Opt.list({ short: "e", parser: Value.keyValue, default: [{ key: "a", value: "b" }] }));
    data(pairs, "")[0].value = "changed";
    expect(data(pairs, "")).toEqual([{ key: "a", value: "b" }]);
  });

  test("nor one inside an implicit value", () => {
    const ranges = finish(Opt.list({ short: "r", parser: Value.range, implicit: { start: 1, end: 2 } }));
    data(ranges, "-r")[0].end = 9;
    expect(data(ranges, "-r")).toEqual([{ start: 1, end: 2 }]);
  });

  test("a min makes a list required", () => {
    const files = finish(Param.strList({ name: "files", min: 1 }));
    expect(kinds(files, "")).toEqual(["MissingParam"]);
    expect(files.help()).toMatch(/app \[options\] <files\.\.\.>.*\[at least 1 value\]/s);
    expect(cli.help()).toContain("-p NUM,...  [repeatable] [2 to 3 values] [default: 8, 9] [env: P]");
  });

  test("bytes are split too", () => {
    expect(data(finish(Param.argList({ name: "x", separator: "," })), [bytes("a,\xff")])).toEqual(["a", bytes("\xff")]);
  });
});

describe("secrets", () => {
  const token = Opt.single({
    short: "t",
    long: "token",
    env: "TOKEN",
    secret: true,
    default: "hunter2",
    parser: (text) => (text.endsWith("!") ? Result.err(`${text.toUpperCase()} is loud`) : Result.ok(text)),
  });
  const login = SubCmd.finish(
    Cli.weave(
      { token: Cli.tryMap(token, (text) => Result.err(`${text} has expired.`)) },
      { pins: Param.u8List({ name: "pins", secret: true, separator: "," }) },
    ),
    { name: "login" },
  );
  const cli = finish(Cli.weave({ verbose: Opt.flag({ short: "v" }) }, { command: SubCmd.required([login]) }));

  test.each([
    ["login --token hunter2 --zebra", "login --token '***' --zebra"],
    ["login --token=hunter2 --zebra", "'--token=***'"],
    ["login -vthunter2 --zebra", "'-vt***'"],
    ["login --token hunter2 -t hunter2", "can only be given once"],
    [["login", "--token hunter2"], "must be two words"],
    ["login --token:hunter2", "'--token:***'"],
    ["login --tokenhunter2", "'--token***'"],
    ["login -t --token=hunter2", "needs a value.\n"],
    ["login --tokn hunter2", "Did you mean --token?"],
    ["login —token=hunter2", "em dash"],
    ["login --password hunter2", "--password"],
    ["login --password=hunter2", "'--password=***'"],
    ["login -vp=hunter2", "'-vp=***'"],
    ["login -pxunter2", "'-p***'"],
    ["--token hunter2 login", "belongs after"],
    ["zebra --token hunter2", "zebra"],
    ["login --token hunter2!", "the reason would show the secret"],
    ["login --token hunter2", "the reason would show a secret"],
    ["login 1,hunter2,2", "The value for <pins> is invalid: expected a whole number"],
    [`login ${"-z ".repeat(20)}--tokn hunter2`, "-z was not recognized"],
    ["login --help", "[env: TOKEN]"],
  ])("%s shows %j and no secret", (line, text) => {
    expect(message(cli, line)).toContain(text);
    expect(message(cli, line) + JSON.stringify([parse(cli, line), cli.config])).not.toMatch(/hunter|nter2/i);
  });

  test.each(["--key hunter2", "--key=a hunter2 hunter2", "--pin -vvv", "--pin=a hunter2"])(
    "%s does not show the word after it",
    (line) => {
      const fields = Cli.weave({
        v: Opt.count({ short: "v" }),
        key: Opt.maybeStr({ long: "key", secret: true, implicit: "" }),
        pin: Opt.maybeStr({ long: "pin", secret: true }),
      });
      for (const each of [fields, Cli.weave(fields, { command: SubCmd.optional([login]) })]) {
        expect(message(finish(each), line)).not.toMatch(/hunter|vvv/);
      }
    },
  );

  test("a secret is masked where its word was read as a value, and hides no unrelated reason", () => {
    const n = Cli.tryMap(Opt.u8({ short: "n" }), () => Result.err("Not for this test."));
    const both = finish(Cli.weave({ n, token: Opt.maybeStr({ long: "token", secret: true }) }));
    for (const line of ["-n --tokn=hunter2", "-- --token=hunter2", "-n https://a.test/?api_key=hunter2"])
      expect(message(both, line)).not.toContain("hunter2");
    expect(message(both, "-n 1 --token sk_test_1")).toContain("Not for this test.");
  });

  test("a bad secret from the environment names only the variable", () => {
    expect(message(cli, "login", { TOKEN: "hunter2!" })).toMatch(
      /^Error: Environment variable TOKEN: The value for -t/,
    );
  });
});
