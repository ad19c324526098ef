import { expectType } from "tsd";
import { type AnyBuilder, Cli, type Infer, Opt, Param } from "weaver-ts";

declare function value<B>(builder: B): Infer<B>;
declare const c: boolean;
const o = Opt.flag({ short: "o" });
const n = Opt.u8({ short: "n" });
const p = Param.str({ name: "p" });
const rest = Param.strList({ name: "rest" });
const options = { o };
const woven = Cli.weave({ o });

// A field of one branch is optional.
expectType<{ o?: boolean; p: string }>(value(Cli.weave(c ? { o } : {}, { p })));
expectType<{ o?: boolean; p: string }>(value(Cli.weave(c ? options : {}, { p })));
expectType<{ o?: boolean; p: string }>(value(Cli.weave(c ? woven : {}, { p })));
expectType<{ o?: boolean; n: number }>(value(Cli.weave({ n, ...(c && { o }) })));
expectType<{ o?: boolean; n: number }>(value(Cli.weave({ n, ...(c ? { o } : {}) })));
expectType<{ o?: boolean; p: string }>(value(Cli.weave(...(c ? [{ o }] : []), { p })));
expectType<{ x: boolean | number }>(value(Cli.weave({ x: c ? o : n })));
expectType<{ o: boolean; n?: undefined } | { n: number; o?: undefined }>(value(Cli.weave(c ? { o } : { n })));
expectType<{ name: "o"; value: boolean } | { name: "n"; value: number }>(value(Opt.oneOf({ n, ...(c && { o }) })));

// A wrong branch is refused.
// @ts-expect-error: Options must come before
Cli.weave({ p }, c ? { o } : {});
// @ts-expect-error: Options must come before
Cli.weave(c ? { p } : {}, { o });
// @ts-expect-error: Options must come before
Cli.weave({ p }, c ? woven : {});
// @ts-expect-error: Options must come before
Cli.weave({ x: c ? n : p }, { o });
// @ts-expect-error: One record holds only options
Cli.weave({ o, ...(c && { p }) });
// @ts-expect-error: Options must come before
Cli.weave({ p }, ...(c ? [{ o }] : []));
// @ts-expect-error: Nothing can follow a list
Cli.weave(...(c ? [{ rest }] : []), { p });
// @ts-expect-error: A member of this set holds only options
Opt.oneOf({ o, ...(c && { p }) });
// @ts-expect-error: The field name 'o' is used twice
Cli.weave({ o }, c ? { o: n } : {});
// @ts-expect-error: To leave it out, write ...(condition && { o })
Cli.weave({ o: c ? o : undefined });

// Conditions may exclude each other.
Cli.weave(c ? { x: o } : {}, c ? {} : { x: n });

// What the compiler cannot see is left to Cli.finish, and what it can see around it is still checked.
declare const unseen: Record<string, AnyBuilder>;
declare const some: AnyBuilder<{ a: 1 }>;
declare const groups: Record<string, AnyBuilder>[];
Cli.weave(unseen, { p });
Cli.weave({ p }, unseen);
Cli.weave(Cli.weave(some), { o }, ...groups);
Cli.weave({ p }, JSON.parse(""), { x: JSON.parse("") });
Cli.combine(some, o, () => 0);
Opt.oneOf(unseen);
// @ts-expect-error: Options must come before
Cli.weave({ p }, some, { o });
// @ts-expect-error: Options must come before
Cli.weave(Cli.weave(some, { p }), { o });
// @ts-expect-error: Options must come before
Cli.weave({ p }, Cli.weave({ o }, some));
