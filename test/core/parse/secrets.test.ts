import { PassThrough } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Cli, Opt, Param, SubCmd, Value } from "weaver-ts";
import { App } from "weaver-ts/app";
import { complete } from "weaver-ts/completion";
import { Http } from "weaver-ts/http";
import { renderManual } from "weaver-ts/manual";
import { argFiles, configFile, repl } from "weaver-ts/node";
import { parse as yaml } from "yaml";
import { execute } from "../../http/mock.js";
import { data, finish, message, parse } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const S = "Zq7xW9pLm4";
const folder = scratch();
const options = {
  key: Opt.maybeStr({ short: "k", long: "key", env: "APP_KEY", secret: true }),
  pair: Opt.maybe({ long: "pair", secret: true, parser: Value.tuple([Value.u8, Value.u8]) }),
  keys: Opt.strList({ long: "ring", secret: true, variadic: true }),
  steps: Opt.sequence({ pin: Opt.u8({ long: "pin", secret: true }) }),
  user: Opt.maybeStr({ long: "user" }),
  size: Opt.maybeU8({ long: "size" }),
};
const plugins = [argFiles(), configFile({ option: "config", formats: { ".yaml": yaml } })];
const app = (more, settings) => finish(Cli.weave(options, more), { plugins, ...settings });
const lazy = SubCmd.lazy({ name: "run", build: () => SubCmd.empty({ name: "run" }) });
const programs = [
  app({}),
  app({}, { dashless: true }),
  app({ files: Param.strList({ name: "files" }) }),
  app({ counts: Param.u8List({ name: "counts" }) }),
  app({ others: Opt.unknown({ name: "others" }) }),
  app({ command: SubCmd.optional([lazy]) }),
];
const shown = (cli, line, env) => message(cli, line, env) + JSON.stringify({ ...parse(cli, line, env), data: 0 });

test("no slip in a line, an argument file or a variable shows the secret", () => {
  const slip = fc.constantFrom(
    ...["--key S", "--key= S", "--key = S", "-key S", "-- --key S", "APP_KEY=S", "--user --kye S", "--kye=S", "-kS"],
    ...["--key a S", "--key= @S", "--pair 1 S", "--pair 1 2 S", "--ring a S", "--pin S", "--pin= S", "—key S"],
    ...["--password S", "--key:S", "--keyS", "--size --key=S", "--size https://a.test/?api-key=S", "--size me:S@host"],
  );
  const noise = fc.array(fc.constantFrom("--zebra", "--size=x", "--user=ada", "run", "--usr=ada"), { maxLength: 2 });
  fc.assert(
    fc.property(fc.nat(programs.length - 1), noise, slip, noise, fc.boolean(), (nth, before, typed, after, filed) => {
      const line = [...before, typed.replace(/S(?=$|@)/, S), ...after].join(" ");
      const words = filed ? [`@${folder.write("a.args", line)}`] : line;
      const text = shown(programs[nth], words, { APP_KEY: S });
      // The value of a field that is no secret stays in the data, where only a URL's credentials could be.
      expect(
        typed.startsWith("--size ") && !typed.includes("--key") ? `${message(programs[nth], words)}` : text,
      ).not.toContain(S.slice(2, 6));
    }),
    { seed: 14, numRuns: 800 },
  );
});

test.each([`a ${S}`, `@${S}`, `--${S}`, `1 a ${S}`])("a secret parameter in %s is masked", (line) => {
  const cli = app({ n: Param.u8({ name: "n" }), word: Param.str({ name: "word", secret: true }) });
  expect(message(cli, line)).toContain("***");
  expect(shown(cli, line)).not.toContain(S);
});

test.each([`key: *${S}`, `key: |${S}`, `key: "${S}`, `key: [${S}`, `pin: ${S}`])(
  "the config %s is not quoted",
  (text) => {
    const line = ["--config", folder.write("a.yaml", text)];
    expect(message(programs[0], line)).toContain("a.yaml");
    expect(shown(programs[0], line)).not.toContain(S);
  },
);

test("what is known to be something else is shown", () => {
  expect(message(programs[0], `--key ${S} --usr ada --size x`)).toMatch(/--user\?.*--key '\*\*\*' --usr ada --size x/s);
});

test("a login without a scheme is masked", () => {
  const cli = finish(Param.single({ name: "url", parser: Value.url }));
  expect(message(cli, "a:b me:pw@host/db")).toContain("***@host/db");
  expect(data(cli, "mailto:ada@a.test").protocol).toBe("mailto:");
});

test("nor does any other entry show it", async () => {
  const key = Opt.str({ long: "key", env: "APP_KEY", secret: true, default: S });
  const program = App.single(Cli.weave({ key, user: options.user }), { name: "app", run() {} });
  const { cli } = program;
  const slips = ["--key S", "--key= S", "--key = S", "-key S", "-- --key S", "APP_KEY=S", "--user --kye S", '--key "S'];
  const lines = slips.map((slip) => slip.replace("S", S));
  const outputs = [cli.help(), renderManual(cli, { format: "markdown" })];
  for (const line of lines) {
    outputs.push(await program.test(line.split(" "), { env: { APP_KEY: S } }));
    outputs.push(await complete(cli, [...line.split(" "), ""]));
  }

  const [input, output] = [1, 2].map(() => Object.assign(new PassThrough(), { isTTY: true }));
  const [history, errorOutput] = [[], new PassThrough()];
  const done = repl(cli, () => {}, { input, output, errorOutput, history });
  input.end(`${lines.join("\r")}\r--user ada\r`);
  await done;
  expect(history).toEqual(["--user ada"]);
  outputs.push(String(errorOutput.read()));

  const api = Http.api({ list: Http.get("/", { query: { "api-key": Value.str } }) });
  outputs.push(await execute(api, `list --api-key ${S} --dry-run --base-url https://a.test?refresh_token=${S}`));
  expect(JSON.stringify(outputs)).not.toContain(S);
});
