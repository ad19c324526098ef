import { Cli, Opt, Param, Result, Rule, Value } from "weaver-ts";
import { reads, refuses } from "../../support/lines.js";
import { finish } from "../../support/parse.js";

const attribute = Value.choice(["mode", "ownership", "timestamps", "links", "context", "xattr", "all"]);
const when = Value.choice(["auto", "always", "never"]);
const options = Cli.weave({
  archive: Opt.flag({ short: "a", long: "archive" }),
  recursive: Opt.flag({ short: "R", long: "recursive", aliases: ["r"] }),
  force: Opt.flag({ short: "f", long: "force" }),
  verbose: Opt.flag({ short: "v", long: "verbose" }),
  link: Opt.flag({ short: "l", long: "link" }),
  symbolic: Opt.flag({ short: "s", long: "symbolic-link" }),
  // Whichever of these comes last decides.
  overwrite: Cli.map(
    Opt.sequence({
      ask: Opt.flag({ short: "i", long: "interactive" }),
      never: Opt.flag({ short: "n", long: "no-clobber" }),
    }),
    (uses) => uses.at(-1)?.name ?? "always",
  ),
  backup: Opt.maybe({
    long: "backup",
    parser: Value.choice(["none", "numbered", "existing", "simple"]),
    implicit: "existing",
  }),
  suffix: Opt.str({ short: "S", long: "suffix", env: "SIMPLE_BACKUP_SUFFIX", default: "~" }),
  preserve: Opt.list({ long: "preserve", parser: attribute, separator: "," }),
  reflink: Opt.maybe({ long: "reflink", parser: when, implicit: "always" }),
  sparse: Opt.single({ long: "sparse", parser: when, default: "auto" }),
  folder: Opt.maybeStr({ short: "t", long: "target-directory" }),
  noFolder: Opt.flag({ short: "T", long: "no-target-directory" }),
});
const fields = Cli.weave(
  Cli.rules(options, (f) => [Rule.conflicts(f.link, f.symbolic), Rule.conflicts(f.folder, f.noFolder)]),
  { sources: Param.leading({ name: "source", parser: Value.str }) },
  { dest: Param.str({ name: "dest" }) },
);
const cp = finish(
  Cli.tryMap(fields, (args) => {
    // With -t, the last word is one more source.
    if (args.folder) return Result.ok({ ...args, sources: [...args.sources, args.dest], dest: args.folder });
    return args.sources.length > 0 ? Result.ok(args) : Result.err(`Say where to copy ${args.dest}.`);
  }),
  { name: "cp", version: "9.4", abbreviations: true, repeat: "last" },
);

reads(cp, [
  ["a b", { sources: ["a"], dest: "b", overwrite: "always", backup: undefined }],
  ["-rv a b 'my files' backup/", { recursive: true, verbose: true, sources: ["a", "b", "my files"], dest: "backup/" }],
  ["a -f b dir -a", { force: true, archive: true, sources: ["a", "b"], dest: "dir" }],
  ["-t dir a b", { sources: ["a", "b"], dest: "dir" }],
  ["-- -a -b", { archive: false, sources: ["-a"], dest: "-b" }],
  ["-i -n a b", { overwrite: "never" }],
  ["-ni a b", { overwrite: "ask" }],
  ["-r -R --recursive -S.old -S .bak a b", { recursive: true, suffix: ".bak" }],
  ["--backup numbered b", { backup: "existing", sources: ["numbered"] }],
  ["--back=numbered --rec --targ dir a", { backup: "numbered", recursive: true, sources: ["a"], dest: "dir" }],
  ["--suffix --re a b", { suffix: "--re" }],
  ["--preserve=mode,links --reflink a b", { preserve: ["mode", "links"], reflink: "always" }],
]);

refuses(cp, [
  ["", "MissingParam", /<dest>/],
  ["a", "RuleBroken", /where to copy a/],
  ["--re a b", "UnrecognizedLongArg", /--recursive.*--reflink/],
  ["--ver a b", "UnrecognizedLongArg", /--verbose.*--version/],
  ["--recusrive a b", "UnrecognizedLongArg", /Did you mean --recursive/],
  ["--sparse=allways a b", "InvalidOptionValue", /always/],
  ["--forc=yes a b", "OptionDoesNotExpectValue", /--force/],
  ["-ls a b", "RuleBroken", /--link/],
  ["--suffix --rec a b", "NoValueProvidedForOption", /--suffix/],
  ["a b -t", "NoValueProvidedForOption", /--target-directory/],
]);
