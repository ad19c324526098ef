// Paths that are checked, streams that are opened, and files near the limit of size.

import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { finished } from "node:stream/promises";
import { since } from "./dice.js";
import { outcome } from "./outcome.js";

const files = { "a.txt": "one\n", "sub/b.JSON": "two\n" };
const anyPath = (d) => d.pick(["", "", "./", "~/", "sub/../"]) + d.pick(["a.txt", "a.txt", "sub/b.JSON"]);

export const paths = {
  name: "paths",
  runs: 200,
  floor: 0.4,
  generate(d, version) {
    const extensions = since("1.1.0", version) ? d.pick([[".txt"], ["json", "txt"]]) : undefined;
    const path = () => d.pick([anyPath(d), anyPath(d), "sub", "sub/", "new.txt", "~", "-"]);
    const parser = d.pick(["path", "path", "pathList", "input", "output"]);
    const settings = d.subset(0.3, { mustExist: true, kind: d.pick(["file", "directory"]), extensions });
    return { files, parser, settings, line: [parser === "pathList" ? d.some(1, 3, path).join(":") : path()] };
  },
  observe(library, input) {
    const { Cli, Param, [input.parser]: parser } = library;
    const field = Param.single({
      name: "path",
      parser: input.parser.startsWith("path") ? parser(input.settings) : parser,
    });
    return outcome(library, Cli.finish(field, { name: "app" }), input);
  },
};

export const streams = {
  name: "streams",
  runs: 30,
  floor: 0.5,
  generate: (d) => ({ files, line: [anyPath(d), anyPath(d)], append: d.chance(0.5), readsFirst: d.chance(0.5) }),
  async observe({ Cli, Param, input, output }, { line, append, readsFirst }) {
    const fields = Cli.weave(
      { from: Param.single({ name: "from", parser: input }) },
      { to: Param.single({ name: "to", parser: output }) },
    );
    const { from, to } = Cli.assertValid(Cli.finish(fields, { name: "app" })).parser(line).data;
    const first = readsFirst ? await text(from.open()) : undefined;
    await finished(to.open({ append }).end("more\n"));
    return {
      read: first ?? (await text(from.open())),
      left: Object.keys(files).map((name) => readFileSync(name, "utf8")),
    };
  },
};

/** Files of the smallest items, so that a limit on their number shows before the limit on bytes. */
const LARGE = {
  words: (count) => "a\n".repeat(count),
  pairs: (count) => `{"data":[${"[1,2],".repeat(count / 6)}0]}`,
};

export const largeFiles = {
  name: "large files",
  runs: 1,
  floor: 1,
  // Later releases had lower limits, so the first one's inputs stand for theirs.
  until: "1.0.0",
  generate: (d) => ({ count: 6 * d.int(340_000, 360_000), times: d.int(1, 3) }),
  observe({ Cli, Opt, Param, Value, argFiles, configFile }, { count, times }) {
    const fields = Cli.weave(
      { data: Opt.maybe({ long: "data", parser: Value.json }) },
      { words: Param.strList({ name: "words" }) },
    );
    const cli = Cli.assertValid(
      Cli.finish(fields, { name: "app", plugins: [argFiles(), configFile({ option: "config" })] }),
    );
    const digest = (content, line) => {
      writeFileSync("large", content);
      const { kind, data } = cli.parser(line);
      rmSync("large");
      return data ? createHash("sha256").update(JSON.stringify(data)).digest("hex") : kind;
    };
    const [words, pairs] = [
      digest(LARGE.words(count / times), Array(times).fill("@large")),
      digest(LARGE.pairs(count), ["--config", "large"]),
    ];
    return { words, pairs, ...([words, pairs].includes("IncorrectUsage") && { refused: "A file is too large." }) };
  },
};
