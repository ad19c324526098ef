import { Cli, Opt, Param, Value } from "weaver-ts";
import { reads, refuses } from "../../support/lines.js";
import { finish } from "../../support/parse.js";

const fields = Cli.weave(
  {
    mode: Opt.oneOf({
      create: Opt.flag({ short: "c", long: "create" }),
      extract: Opt.flag({ short: "x", long: "extract", aliases: ["get"] }),
      list: Opt.flag({ short: "t", long: "list" }),
      append: Opt.flag({ short: "r", long: "append" }),
    }),
    compression: Opt.maybeOneOf({
      gzip: Opt.flag({ short: "z", long: "gzip", aliases: ["gunzip"] }),
      bzip2: Opt.flag({ short: "j", long: "bzip2" }),
      xz: Opt.flag({ short: "J", long: "xz" }),
    }),
    file: Opt.str({ short: "f", long: "file", env: "TAPE", default: "-" }),
    blocks: Opt.u32({ short: "b", long: "blocking-factor", default: 20 }),
    folder: Opt.maybeStr({ short: "C", long: "directory" }),
    verbose: Opt.count({ short: "v", long: "verbose" }),
    dereference: Opt.flag({ short: "h", long: "dereference" }),
    permissions: Opt.flag({ short: "p", long: "preserve-permissions" }),
    sameOwner: Opt.flag({ long: "same-owner", negatable: true, default: true }),
    exclude: Opt.strList({ long: "exclude" }),
    excludeFrom: Opt.strList({ short: "X", long: "exclude-from" }),
    strip: Opt.u32({ long: "strip-components", default: 0 }),
    checkpoint: Opt.maybeU32({ long: "checkpoint", implicit: 10 }),
    format: Opt.maybe({ short: "H", long: "format", parser: Value.choice(["gnu", "pax", "ustar", "v7"]) }),
  },
  { members: Param.strList({ name: "member" }) },
);
const tar = finish(fields, { name: "tar", dashless: true, abbreviations: true, helpFlag: { long: "help" } });

reads(tar, [
  ["xf a.tar", { mode: { name: "extract" }, file: "a.tar", members: [] }],
  ["czvf a.tgz src docs", { compression: { name: "gzip" }, verbose: 1, file: "a.tgz", members: ["src", "docs"] }],
  ["-czvf a.tgz src", { mode: { name: "create" }, file: "a.tgz", members: ["src"] }],
  ["cfbv a.tar 40 src", { file: "a.tar", blocks: 40, verbose: 1, members: ["src"] }],
  ["cbf 40 a.tar src", { file: "a.tar", blocks: 40, members: ["src"] }],
  ["cfz - .", { file: "-", compression: { name: "gzip" }, members: ["."] }],
  ["tvvf a.tar", { mode: { name: "list" }, verbose: 2 }],
  ["chf a.tar xf", { dereference: true, members: ["xf"] }],
  ["xf a.tar -C out --strip=1 --no-same", { folder: "out", strip: 1, sameOwner: false }],
  ["--get --file=a.tar --checkpoint src", { mode: { name: "extract" }, checkpoint: 10, members: ["src"] }],
  ["cf a.tar --exclude '*.o' --exclude-f list .", { exclude: ["*.o"], excludeFrom: ["list"], members: ["."] }],
]);

refuses(tar, [
  ["xf", "NoValueProvidedForOption", /--file/],
  ["cfb a.tar", "NoValueProvidedForOption", /--blocking-factor/],
  ["cfb 40 a.tar", "InvalidOptionValue", /"a.tar"/],
  ["xqf a.tar", "UnrecognizedShortArg", /q/],
  ["cxf a.tar", "RuleBroken", /--create.*--extract/],
  ["vf a.tar", "RuleBroken", /--create/],
  ["cf a.tar --excl=x .", "UnrecognizedLongArg", /--exclude.*--exclude-from/],
]);
