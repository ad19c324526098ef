import { Cli, Name, Opt, Result, Value } from "weaver-ts";
import { reads, refuses } from "../../support/lines.js";
import { finish } from "../../support/parse.js";

const UNITS = { "": 1, c: 1, w: 2, b: 512, kB: 1000, K: 1024, MB: 1000 ** 2, M: 1024 ** 2, G: 1024 ** 3 };
function size(text) {
  const [, digits, unit] = /^(\d+)(\D*)$/.exec(text) ?? [];
  return Object.hasOwn(UNITS, unit) ? Result.ok(digits * UNITS[unit]) : Result.err("expected a size, such as 4M");
}
const sized = (word) => ({ long: Name.exact(word), type: Name.exact("BYTES"), parser: size });
const symbols = (word, choices) => Opt.list({ long: Name.exact(word), parser: Value.choice(choices), separator: "," });
const flags = ["append", "direct", "dsync", "fullblock", "nonblock", "sync"];

const fields = Cli.weave({
  input: Opt.maybeStr({ long: Name.exact("if") }),
  output: Opt.maybeStr({ long: Name.exact("of") }),
  blockSize: Opt.single({ ...sized("bs"), default: 512 }),
  count: Opt.maybe(sized("count")),
  skip: Opt.maybe({ ...sized("skip"), aliases: [Name.exact("iseek")] }),
  seek: Opt.maybe({ ...sized("seek"), aliases: [Name.exact("oseek")] }),
  conversions: symbols("conv", ["fsync", "lcase", "noerror", "notrunc", "sparse", "sync", "ucase"]),
  inputFlags: symbols("iflag", flags),
  outputFlags: symbols("oflag", flags),
  status: Opt.maybe({ long: Name.exact("status"), parser: Value.choice(["none", "noxfer", "progress"]) }),
});
const dd = finish(fields, { name: "dd", repeat: "last" });

reads(dd, [
  ["", { input: undefined, blockSize: 512, conversions: [] }],
  ["if=a.img of=b.img bs=4M status=progress", { input: "a.img", output: "b.img", blockSize: 4194304 }],
  ["count=1 iseek=2b seek=1kB", { count: 1, skip: 1024, seek: 1000 }],
  ["conv=noerror,sync conv=notrunc oflag=direct", { conversions: ["noerror", "sync", "notrunc"] }],
  ["if=of=x 'of=my disk' bs=1 bs=2", { input: "of=x", output: "my disk", blockSize: 2 }],
  ["if=--help", { input: "--help" }],
]);

refuses(dd, [
  ["bs=4Q", "InvalidOptionValue", /"4Q" for bs .*such as 4M/],
  ["conv=notrunk", "InvalidOptionValue", /notrunc/],
  ["if", "NoValueProvidedForOption", / if /],
  ["if of=b.img", "NoValueProvidedForOption", / if /],
  ["a.img", "ExtraParamProvided", /a\.img/],
  ["--if=a.img", "UnrecognizedLongArg", /Did you mean if\?/],
]);
