// Every kind of value, in every form.
import { type Arg, Cli, Opt, Param, Value } from "weaver-ts";
import { exactly, parse } from "./support.js";

type Forms<T> = { a: T; b: T | undefined; c: T[]; d: T; e: T | undefined; f: T[] };
const line = (word: string) => `-a${word} -c${word} -- ${word} ${word} ${word}`;
const forms = <T>(value: T): Forms<T> => ({ a: value, b: undefined, c: [value], d: value, e: value, f: [value] });

const strForms = Cli.weave(
  { a: Opt.str({ short: "a" }), b: Opt.maybeStr({ short: "b" }), c: Opt.strList({ short: "c" }) },
  { d: Param.str({ name: "d" }), e: Param.maybeStr({ name: "e" }) },
  { f: Param.strList({ name: "f" }) },
);
exactly<Forms<string>>()(parse(strForms, line("a")), forms<string>("a"));
exactly<string>()(parse(Param.single({ name: "x", parser: Value.str }), "-- a"), "a");

const argForms = Cli.weave(
  { a: Opt.arg({ short: "a" }), b: Opt.maybeArg({ short: "b" }), c: Opt.argList({ short: "c" }) },
  { d: Param.arg({ name: "d" }), e: Param.maybeArg({ name: "e" }) },
  { f: Param.argList({ name: "f" }) },
);
exactly<Forms<Arg>>()(parse(argForms, line("a")), forms<Arg>("a"));
exactly<Arg>()(parse(Param.single({ name: "x", parser: Value.arg }), "-- a"), "a");

const bytesForms = Cli.weave(
  { a: Opt.bytes({ short: "a" }), b: Opt.maybeBytes({ short: "b" }), c: Opt.bytesList({ short: "c" }) },
  { d: Param.bytes({ name: "d" }), e: Param.maybeBytes({ name: "e" }) },
  { f: Param.bytesList({ name: "f" }) },
);
exactly<Forms<Uint8Array>>()(parse(bytesForms, line("a")), forms<Uint8Array>(new Uint8Array([97])));
exactly<Uint8Array>()(parse(Param.single({ name: "x", parser: Value.bytes }), "-- a"), new Uint8Array([97]));

const u8Forms = Cli.weave(
  { a: Opt.u8({ short: "a" }), b: Opt.maybeU8({ short: "b" }), c: Opt.u8List({ short: "c" }) },
  { d: Param.u8({ name: "d" }), e: Param.maybeU8({ name: "e" }) },
  { f: Param.u8List({ name: "f" }) },
);
exactly<Forms<number>>()(parse(u8Forms, line("0xff")), forms<number>(255));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.u8 }), "-- 0xff"), 255);

const u16Forms = Cli.weave(
  { a: Opt.u16({ short: "a" }), b: Opt.maybeU16({ short: "b" }), c: Opt.u16List({ short: "c" }) },
  { d: Param.u16({ name: "d" }), e: Param.maybeU16({ name: "e" }) },
  { f: Param.u16List({ name: "f" }) },
);
exactly<Forms<number>>()(parse(u16Forms, line("65_535")), forms<number>(65535));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.u16 }), "-- 65_535"), 65535);

const u32Forms = Cli.weave(
  { a: Opt.u32({ short: "a" }), b: Opt.maybeU32({ short: "b" }), c: Opt.u32List({ short: "c" }) },
  { d: Param.u32({ name: "d" }), e: Param.maybeU32({ name: "e" }) },
  { f: Param.u32List({ name: "f" }) },
);
exactly<Forms<number>>()(parse(u32Forms, line("007")), forms<number>(7));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.u32 }), "-- 007"), 7);

const u64Forms = Cli.weave(
  { a: Opt.u64({ short: "a" }), b: Opt.maybeU64({ short: "b" }), c: Opt.u64List({ short: "c" }) },
  { d: Param.u64({ name: "d" }), e: Param.maybeU64({ name: "e" }) },
  { f: Param.u64List({ name: "f" }) },
);
exactly<Forms<bigint>>()(parse(u64Forms, line("18446744073709551615")), forms<bigint>(2n ** 64n - 1n));
exactly<bigint>()(parse(Param.single({ name: "x", parser: Value.u64 }), "-- 18446744073709551615"), 2n ** 64n - 1n);

const u128Forms = Cli.weave(
  { a: Opt.u128({ short: "a" }), b: Opt.maybeU128({ short: "b" }), c: Opt.u128List({ short: "c" }) },
  { d: Param.u128({ name: "d" }), e: Param.maybeU128({ name: "e" }) },
  { f: Param.u128List({ name: "f" }) },
);
exactly<Forms<bigint>>()(parse(u128Forms, line("0b11")), forms<bigint>(3n));
exactly<bigint>()(parse(Param.single({ name: "x", parser: Value.u128 }), "-- 0b11"), 3n);

const i8Forms = Cli.weave(
  { a: Opt.i8({ short: "a" }), b: Opt.maybeI8({ short: "b" }), c: Opt.i8List({ short: "c" }) },
  { d: Param.i8({ name: "d" }), e: Param.maybeI8({ name: "e" }) },
  { f: Param.i8List({ name: "f" }) },
);
exactly<Forms<number>>()(parse(i8Forms, line("-128")), forms<number>(-128));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.i8 }), "-- -128"), -128);

const i16Forms = Cli.weave(
  { a: Opt.i16({ short: "a" }), b: Opt.maybeI16({ short: "b" }), c: Opt.i16List({ short: "c" }) },
  { d: Param.i16({ name: "d" }), e: Param.maybeI16({ name: "e" }) },
  { f: Param.i16List({ name: "f" }) },
);
exactly<Forms<number>>()(parse(i16Forms, line("+5")), forms<number>(5));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.i16 }), "-- +5"), 5);

const i32Forms = Cli.weave(
  { a: Opt.i32({ short: "a" }), b: Opt.maybeI32({ short: "b" }), c: Opt.i32List({ short: "c" }) },
  { d: Param.i32({ name: "d" }), e: Param.maybeI32({ name: "e" }) },
  { f: Param.i32List({ name: "f" }) },
);
exactly<Forms<number>>()(parse(i32Forms, line("0o17")), forms<number>(15));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.i32 }), "-- 0o17"), 15);

const i64Forms = Cli.weave(
  { a: Opt.i64({ short: "a" }), b: Opt.maybeI64({ short: "b" }), c: Opt.i64List({ short: "c" }) },
  { d: Param.i64({ name: "d" }), e: Param.maybeI64({ name: "e" }) },
  { f: Param.i64List({ name: "f" }) },
);
exactly<Forms<bigint>>()(parse(i64Forms, line("-9")), forms<bigint>(-9n));
exactly<bigint>()(parse(Param.single({ name: "x", parser: Value.i64 }), "-- -9"), -9n);

const i128Forms = Cli.weave(
  { a: Opt.i128({ short: "a" }), b: Opt.maybeI128({ short: "b" }), c: Opt.i128List({ short: "c" }) },
  { d: Param.i128({ name: "d" }), e: Param.maybeI128({ name: "e" }) },
  { f: Param.i128List({ name: "f" }) },
);
exactly<Forms<bigint>>()(parse(i128Forms, line("9")), forms<bigint>(9n));
exactly<bigint>()(parse(Param.single({ name: "x", parser: Value.i128 }), "-- 9"), 9n);

const intForms = Cli.weave(
  { a: Opt.int({ short: "a" }), b: Opt.maybeInt({ short: "b" }), c: Opt.intList({ short: "c" }) },
  { d: Param.int({ name: "d" }), e: Param.maybeInt({ name: "e" }) },
  { f: Param.intList({ name: "f" }) },
);
exactly<Forms<number>>()(parse(intForms, line("-3")), forms<number>(-3));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.int }), "-- -3"), -3);

const f32Forms = Cli.weave(
  { a: Opt.f32({ short: "a" }), b: Opt.maybeF32({ short: "b" }), c: Opt.f32List({ short: "c" }) },
  { d: Param.f32({ name: "d" }), e: Param.maybeF32({ name: "e" }) },
  { f: Param.f32List({ name: "f" }) },
);
exactly<Forms<number>>()(parse(f32Forms, line("0.1")), forms<number>(Math.fround(0.1)));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.f32 }), "-- 0.1"), Math.fround(0.1));

const f64Forms = Cli.weave(
  { a: Opt.f64({ short: "a" }), b: Opt.maybeF64({ short: "b" }), c: Opt.f64List({ short: "c" }) },
  { d: Param.f64({ name: "d" }), e: Param.maybeF64({ name: "e" }) },
  { f: Param.f64List({ name: "f" }) },
);
exactly<Forms<number>>()(parse(f64Forms, line("1e3")), forms<number>(1000));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.f64 }), "-- 1e3"), 1000);

const numForms = Cli.weave(
  { a: Opt.num({ short: "a" }), b: Opt.maybeNum({ short: "b" }), c: Opt.numList({ short: "c" }) },
  { d: Param.num({ name: "d" }), e: Param.maybeNum({ name: "e" }) },
  { f: Param.numList({ name: "f" }) },
);
exactly<Forms<number>>()(parse(numForms, line("1.5")), forms<number>(1.5));
exactly<number>()(parse(Param.single({ name: "x", parser: Value.num }), "-- 1.5"), 1.5);

const decForms = Cli.weave(
  { a: Opt.dec({ short: "a" }), b: Opt.maybeDec({ short: "b" }), c: Opt.decList({ short: "c" }) },
  { d: Param.dec({ name: "d" }), e: Param.maybeDec({ name: "e" }) },
  { f: Param.decList({ name: "f" }) },
);
exactly<Forms<`${number}`>>()(parse(decForms, line("+012.50")), forms<`${number}`>("12.5"));
exactly<`${number}`>()(parse(Param.single({ name: "x", parser: Value.dec }), "-- +012.50"), "12.5");
