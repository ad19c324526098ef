import { Cli, Name, Opt, Param, Value } from "weaver-ts";
import { reads, refuses } from "../../support/lines.js";
import { finish } from "../../support/parse.js";

const fields = Cli.weave(
  {
    archive: Opt.flag({ short: "a", long: "archive" }),
    verbose: Opt.count({ short: "v", long: "verbose" }),
    compress: Opt.flag({ short: "z", long: "compress" }),
    human: Opt.count({ short: "h", long: "human-readable" }),
    dryRun: Opt.flag({ short: "n", long: "dry-run" }),
    progress: Opt.flag({ short: "P" }),
    ipv4: Opt.flag({ short: "4", long: "ipv4" }),
    perms: Opt.flag({ short: "p", long: "perms", negatable: true, default: true }),
    delete: Opt.flag({ long: "delete" }),
    shell: Opt.str({ short: "e", long: "rsh", env: "RSYNC_RSH", default: "ssh" }),
    window: Opt.maybeI32({ long: "modify-window", aliases: [Name.exact("-@")] }),
    format: Opt.maybeStr({ long: "out-format", formerly: ["log-format"] }),
    info: Opt.strList({ long: "info", separator: "," }),
    remote: Opt.strList({ short: "M", long: "remote-option" }),
    // The first rule that matches a file decides, so their order is their meaning.
    rules: Opt.sequence({
      include: Opt.str({ long: "include" }),
      exclude: Opt.str({ long: "exclude" }),
      excludeFrom: Opt.str({ long: "exclude-from" }),
      filter: Opt.str({ short: "f", long: "filter" }),
      cvs: Opt.flag({ short: "C", long: "cvs-exclude" }),
    }),
  },
  { sources: Param.leading({ name: "src", parser: Value.str, min: 1 }) },
  { dest: Param.str({ name: "dest" }) },
);
const rsync = finish(fields, { name: "rsync", repeat: "last", helpFlag: { long: "help" } });
const rules = (...pairs) => pairs.map(([name, value]) => ({ name, value }));

reads(rsync, [
  ["-avzP src/ me@host:/srv/", { archive: true, progress: true, rules: [], sources: ["src/"], dest: "me@host:/srv/" }],
  ["-avhhe 'ssh -p 2222' a b host:", { human: 2, shell: "ssh -p 2222", sources: ["a", "b"], dest: "host:" }],
  [
    "-a --include '*/' --exclude=tmp --include '*.c' --exclude '*' a b",
    { rules: rules(["include", "*/"], ["exclude", "tmp"], ["include", "*.c"], ["exclude", "*"]) },
  ],
  [
    "-f '- *.o' a -aCf '+ core' b --exclude-from list",
    { rules: rules(["filter", "- *.o"], ["cvs", true], ["filter", "+ core"], ["excludeFrom", "list"]), dest: "b" },
  ],
  ["-a4 --no-perms a b --delete -n", { ipv4: true, perms: false, delete: true, dryRun: true }],
  ["-@ -1 a b", { window: -1 }],
  ["--log-format=%n --info=progress2,stats a b", { format: "%n", info: ["progress2", "stats"] }],
  ["-M--fake-super -M --log-file=x a b", { remote: ["--fake-super", "--log-file=x"] }],
]);

refuses(rsync, [
  ["-a a b --exclude", "NoValueProvidedForOption", /--exclude/],
  ["--exclude --delete a b", "NoValueProvidedForOption", /--exclude=--delete/],
  ["--exlude tmp a b", "UnrecognizedLongArg", /Did you mean --exclude\?/],
  ["--del a b", "UnrecognizedLongArg", /--del/],
  ["-a src/", "MissingParam", /<(src|dest)/],
]);
