import { PassThrough, Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { Opt, Param, SubCmd } from "weaver-ts";
import { repl } from "weaver-ts/node";
import { finish } from "../../support/parse.js";

const cli = finish(
  SubCmd.required([
    SubCmd.finish(Param.strList({ name: "words", complete: async () => ["new york", `it's "x"`, "a“b”"] }), {
      name: "say",
    }),
    SubCmd.finish(Opt.str({ long: "key", secret: true }), { name: "login" }),
    SubCmd.empty({ name: "crash", deprecated: "Do not." }),
    SubCmd.empty({ name: "quit" }),
  ]),
);

function start(input, settings = {}) {
  const [output, errorOutput] = [Object.assign(new PassThrough(), { isTTY: input.isTTY }), new PassThrough()];
  const said = [];
  const handler = async (command, { exit }) => {
    await setTimeout(1);
    if (command.name === "crash") throw new Error("It broke.");
    return command.name === "quit" ? exit() : said.push(command.args);
  };
  const done = repl(cli, handler, { input, output, errorOutput, ...settings });
  return {
    said,
    done: done.then(() => ({ out: String(output.read() ?? ""), errors: String(errorOutput.read() ?? "") })),
  };
}

test("piped lines run in order, with quoting and no prompt, until the input ends", async () => {
  const { said, done } = start(Readable.from(['\ufeffsay "a b" c\r\n\n# note\nsa', "y d"]));
  expect(await done).toEqual({ out: "", errors: "" });
  expect(said).toEqual([["a b", "c"], ["d"]]);
});

test("mistakes, help and a failing handler print, and the loop goes on until exit", async () => {
  const { said, done } = start(Readable.from(["sya\nsay 'a\ncrash\nhelp\nhelp say\nsay b\nquit\nsay c\n"]));
  const { out, errors } = await done;
  expect(errors).toMatch(/Did you mean say\?.*quote ' is not closed.*Warning: .*Do not.*Error: It broke\.\n$/s);
  expect(out).toMatch(/Commands:.*app say \[options\]/s);
  expect(said).toEqual([["b"]]);
});

test("on a terminal there is a prompt and a history without secrets, and Ctrl-C drops the line", async () => {
  const input = Object.assign(new PassThrough(), { isTTY: true });
  const history = ["say old"];
  const { said, done } = start(input, { history });
  for (const [count, keys] of ["\x1b[A\r", "junk\x03say new\r", "login --key hunter2\r"].entries()) {
    input.write(keys);
    await vi.waitFor(() => expect(said).toHaveLength(count + 1));
  }
  input.write("\x04");
  expect((await done).out).toContain("app> ");
  expect(said).toEqual([["old"], ["new"], "hunter2"]);
  expect(history).toEqual(["say new", "say old"]);
});

test.each([
  ["sa", "say ", []],
  ["say n", '"new york" ', ["new york"]],
  ["say a 'new y", "ork' ", ["a", "new york"]],
  ["say a", '"a“b”" ', ["a“b”"]],
  ["say i", "x", [`it's "x"`]],
])("TAB completes %j", async (typed, shown, words) => {
  const input = Object.assign(new PassThrough(), { isTTY: true });
  const output = Object.assign(new PassThrough(), { isTTY: true });
  const { said, done } = start(input, { output });
  input.write(typed);
  await setTimeout(1);
  input.write("\t");
  let screen = "";
  await vi.waitFor(() => {
    screen += output.read() ?? "";
    expect(screen).toContain(shown);
  });
  input.end("\r");
  await done;
  expect(said).toEqual([words]);
});
