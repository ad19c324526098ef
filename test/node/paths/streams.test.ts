import fs from "node:fs";
import { Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { finished, pipeline } from "node:stream/promises";
import { afterEach, expect, test, vi } from "vitest";
import { Cli, Opt } from "weaver-ts";
import { input, output, stdout } from "weaver-ts/node";
import { data, finish } from "../../support/parse.js";
import { scratch } from "../../support/scratch.js";

const { write } = scratch();
const cli = finish(
  Cli.weave({ from: Opt.maybe({ short: "i", parser: input }), to: Opt.maybe({ short: "o", parser: output }) }),
);
afterEach(() => vi.restoreAllMocks());

test.each(["name", "linkSync", "symlinkSync"])(
  "an output that is the input by %s is refused until that is read",
  async (how) => {
    const file = write(how, "kept");
    const other = how === "name" ? file : `${file}.link`;
    fs[how]?.(file, other);
    const { from, to } = data(cli, ["-i", file, "-o", other]);
    expect(() => to.open()).toThrow("is the same file as the input");
    const stream = from.open();
    expect(() => to.open()).toThrow("is the same file as the input");
    const old = await text(stream);
    await finished(to.open().end(`${old}!`));
    expect(fs.readFileSync(file, "utf8")).toBe("kept!");
  },
);

test("an input that is still to be read can be appended to", async () => {
  const file = write("log", "old");
  const { to } = data(cli, ["-i", file, "-o", file]);
  await finished(to.open({ append: true }).end("!"));
  expect(fs.readFileSync(file, "utf8")).toBe("old!");
});

test("an input that was read by its path, or on an earlier line, can be written", async () => {
  const file = write("own", "old");
  await data(cli, ["-i", file]);
  const { from, to } = data(cli, ["-i", file, "-o", file]);
  const old = fs.readFileSync(from.path, "utf8");
  await finished(to.open().end(old.toUpperCase()));
  expect(fs.readFileSync(file, "utf8")).toBe("OLD");
});

test("standard streams that are redirected to the file count as the file", () => {
  const file = write("redirected", "kept");
  vi.spyOn(fs, "fstatSync").mockReturnValue(fs.statSync(file, { bigint: true }));
  vi.spyOn(process, "stdin", "get").mockReturnValue(new Readable());
  expect(() => data(cli, ["-o", file]).to.open()).toThrow("is the same file as the input");
  expect(stdout.open().writable).toBe(true);
  fs.fstatSync.mockReturnValue(fs.statSync(write("redirected", ""), { bigint: true }));
  expect(() => stdout.open()).toThrow("Standard output is the same file");
});

function standardOutput(write) {
  const stream = new Writable({ write, highWaterMark: 2 });
  vi.spyOn(process, "stdout", "get").mockReturnValue(stream);
  return stream;
}

test("standard output keeps its descriptor and its terminal", () => {
  const cursorTo = vi.fn();
  const target = Object.assign(
    standardOutput((_chunk, _, done) => done()),
    { fd: 1, columns: 80, cursorTo },
  );
  const onResize = vi.fn();
  const stream = stdout.open().on("resize", onResize);
  Object.assign(target, { columns: 40 }).emit("resize");
  stream.cursorTo(0);
  expect([stream.fd, stream.columns, onResize.mock.calls.length]).toEqual([1, 40, 1]);
  expect(cursorTo.mock.contexts).toEqual([target]);
});

test("what standard output takes at once is not held back, so that exiting loses none of it", () => {
  let seen = "";
  standardOutput((chunk, _, done) => {
    seen += chunk;
    done();
  });
  const stream = stdout.open();
  for (const chunk of ["long", "more"]) stream.write(chunk);
  expect(seen).toBe("longmore");
});

test("standard output outlives a pipeline into it", async () => {
  let seen = "";
  const target = standardOutput((chunk, _, done) => {
    seen += chunk;
    setImmediate(done);
  });
  await pipeline(Readable.from(["a", "bcd", "e"]), stdout.open());
  expect([seen, target.writableEnded]).toEqual(["abcde", false]);
});

test.each([
  ["EPIPE", false, 1],
  ["EPIPE", true, 0],
  ["ENOSPC", false, 0],
])("%s, with a listener %s, exits %d times", async (code, listens, exits) => {
  const exit = vi.spyOn(process, "exit").mockImplementation(() => {});
  const target = standardOutput((_chunk, _, done) => done(Object.assign(new Error(code), { code })));
  if (listens) target.on("error", () => {});
  await expect(pipeline(Readable.from(["a"]), stdout.open())).rejects.toThrow(code);
  expect(exit).toHaveBeenCalledTimes(exits);
});
