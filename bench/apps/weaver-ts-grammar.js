import { Cli, Grammar, Opt, Param, SubCmd } from "weaver-ts";

const output = () =>
  Cli.weave({ codec: Opt.str({ short: "c", default: "copy" }) }, { file: Param.str({ name: "file" }) });

const shapes = {
  groups: () => Grammar.many(output(), { name: "output" }),
  chain: () => Grammar.chain([SubCmd.finish(output(), { name: "pack" }), SubCmd.empty({ name: "clean" })]),
  form: () => Grammar.oneOf({ one: Param.str({ name: "file" }), several: Param.strList({ name: "files" }) }),
};

export const parse = (words, shape) => Cli.parseOrExit(Cli.finish(shapes[shape](), { name: "pack" }), words);

export const normalise = (result) => result;
