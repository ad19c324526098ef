import { expectType } from "tsd";
import { Cli, type Infer, Opt } from "weaver-ts";
import { type ManualFormat, type ManualSettings, type ManualVerbosity, manual, renderManual } from "weaver-ts/manual";

const cli = Cli.finishWithoutValidating(Opt.u8({ long: "level" }), { name: "app", plugins: [manual()] });
declare const value: Infer<typeof cli>;
expectType<number>(value);

declare const format: ManualFormat;
declare const verbosity: ManualVerbosity | undefined;
const settings: ManualSettings = { format, verbosity, search: undefined };
expectType<string>(renderManual(cli, settings));

// @ts-expect-error: is not assignable
renderManual(cli, { format: "pdf" });
// @ts-expect-error: is not assignable
renderManual(cli, { format: "man", verbosity: "long" });
// @ts-expect-error: 'format' is missing
renderManual(cli, {});
