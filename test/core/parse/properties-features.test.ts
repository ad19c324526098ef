import fc from "fast-check";
import { expect, test } from "vitest";
import { Cli, Opt, Param, Rule, SubCmd } from "weaver-ts";
import { finish } from "../../support/parse.js";

const settings = { seed: 2, numRuns: 600 };
const SECRET = "s3cr3t";

/** One option's settings, where its value is to come from, and how that is typed. */
const plan = fc.record({
  form: fc.constantFrom("flag", "single", "list"),
  source: fc.constantFrom("args", "env", "default"),
  env: fc.boolean(),
  alias: fc.boolean(),
  secret: fc.boolean(),
  hidden: fc.boolean(),
  implicit: fc.boolean(),
  repeat: fc.boolean(),
  prefix: fc.constantFrom("--", "/"),
});

/** The builder, words, variables and value that a plan stands for. */
function realise({ form, source, env, alias, secret, hidden, implicit, repeat, prefix }, long) {
  const variable = long.toUpperCase();
  const common = { long, aliases: [`${long}-too`], hidden, env: env || source === "env" ? variable : undefined };
  const name = alias ? `${long}-too` : long;
  const text = secret ? SECRET : "plain";
  const cases = {
    flag: () => [
      Opt.flag({ ...common, negatable: true }),
      [...(repeat ? [`${prefix}no-${name}`] : []), prefix + name],
      "yes",
      true,
      false,
    ],
    single: () => [
      Opt.str({
        ...common,
        secret,
        default: "usual",
        implicit: implicit ? "bare" : undefined,
        repeat: repeat ? "last" : undefined,
      }),
      [
        ...(repeat ? [`${prefix}${name}=first`] : []),
        ...(implicit ? [`${prefix}${name}=${text}`] : [prefix + name, text]),
      ],
      text,
      text,
      "usual",
    ],
    list: () => [
      Opt.strList({ ...common, secret, separator: ",", max: 2, default: ["usual"] }),
      [prefix + name, `a,${text}`],
      `a,${text}`,
      ["a", text],
      ["usual"],
    ],
  };
  const [builder, words, envText, given, fallback] = cases[form]();
  return {
    builder: Cli.withSource(builder),
    words: source === "args" ? words : [],
    env: source === "default" ? {} : { [variable]: source === "env" ? envText : "off" },
    value: { value: source === "default" ? fallback : given, source },
    given: source !== "default",
    rank: ["default", "env", "args"].indexOf(source),
  };
}

const scenario = fc
  .record({
    plans: fc.tuple(plan, plan, plan, plan),
    rule: fc.constantFrom("requires", "conflicts", "iff"),
    named: fc.boolean(),
  })
  .map(({ plans, rule, named }) => {
    const [a, b, c, d] = plans.map((each, index) => realise(each, ["alpha", "beta", "gamma", "delta"][index]));
    const run = SubCmd.finish(
      Cli.weave(
        { pick: Opt.maybeOneOf({ c: c.builder, d: d.builder }), rest: Opt.rest({ name: "rest" }) },
        Param.keyword("on"),
        {
          host: Param.str({ name: "host" }),
        },
      ),
      { name: "run", aliases: ["go"], fuzzy: 1 },
    );
    const root = Cli.weave({ a: a.builder, b: b.builder }, { command: SubCmd.required([run], { default: "run" }) });
    const holds = { requires: !a.given || b.given, conflicts: !(a.given && b.given), iff: a.given === b.given }[rule];
    const pick = c.rank > d.rank ? { name: "c", value: c.value } : d.given ? { name: "d", value: d.value } : undefined;
    return {
      cli: () =>
        finish(
          Cli.rules(root, (f) => [Rule[rule](f.a, f.b)]),
          { extraPrefixes: ["/"] },
        ),
      chunks: [a.words, named ? ["go"] : [], c.words, ["on"], b.words, d.words, ["db"], ["--", "--alpha"]],
      env: { ...a.env, ...b.env, ...c.env, ...d.env },
      broken: Number(!holds) + Number(c.given && c.rank === d.rank),
      value: { a: a.value, b: b.value, command: { name: "run", args: { pick, rest: ["--alpha"], host: "db" } } },
    };
  });

test("a definition that mixes the features gives each field the value of its highest source, or breaks a rule", () => {
  fc.assert(
    fc.property(scenario, ({ cli, chunks, env, broken, value }) => {
      const { data, errors = [] } = cli().parser(chunks.flat(), { env });
      expect(errors.map((error) => error.kind)).toEqual(Array(broken).fill("RuleBroken"));
      expect(data).toEqual(broken ? undefined : value);
    }),
    settings,
  );
});

test("mistakes in such a line never throw, and never show a secret", () => {
  const noise = fc.array(
    fc.constantFrom("--zebra", "-zq", "--alpa=x", "—beta=x", "zebra", "help", "--help", "run", "--gamma="),
    { maxLength: 2 },
  );
  fc.assert(
    fc.property(scenario, fc.array(noise, { minLength: 8, maxLength: 8 }), ({ cli, chunks, env }, extra) => {
      const words = chunks.flatMap((chunk, index) => [...extra[index], ...chunk]);
      const { error = "" } = Cli.parseOrDisplayMessage(cli(), words, { env });
      expect(error).not.toContain(SECRET);
    }),
    settings,
  );
});
