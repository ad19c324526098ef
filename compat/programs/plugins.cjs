exports.main = ({ Cli, Opt, Value }, node, { completion }, { manual }) => {
  const fields = Cli.weave({
    region: Opt.single({ long: "region", help: "Where to ship.", parser: Value.choice(["eu", "us"]) }),
    only: Opt.single({ long: "only", parser: node.glob }),
    from: Opt.single({ long: "from", parser: node.input, default: node.stdin }),
    into: Opt.maybe({ long: "into", parser: node.path({ kind: "directory", mustExist: true }) }),
  });
  const plugins = [node.argFiles(), node.configFile({ option: "config" }), completion(), manual()];
  Cli.run(Cli.assertValid(Cli.finish(fields, { name: "ship", plugins })), async ({ region, only, from }) => {
    let text = "";
    for await (const chunk of from.open()) text += chunk;
    console.log(JSON.stringify({ region, files: text.split(" ").filter((name) => only.matches(name)) }));
  });
};
