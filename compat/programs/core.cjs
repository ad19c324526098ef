// The programs are given the library, so that one text serves import, require and the browser.
exports.define = ({ Cli, Opt, Param }) => {
  const fields = Cli.weave(
    {
      count: Opt.u8({ short: "n", long: "count", env: "APP_COUNT", default: 1, help: "How many." }),
      force: Opt.flag({ long: "force" }),
    },
    { words: Param.argList({ name: "words" }) },
  );
  return Cli.assertValid(Cli.finish(Cli.map(fields, showBytes), { name: "app", version: "1.2.3" }));
};

const showBytes = (value) => ({
  ...value,
  words: value.words.map((word) => (typeof word === "string" ? word : [...word])),
});

exports.main = (core) => console.log(JSON.stringify(core.Cli.parseOrExit(exports.define(core))));
