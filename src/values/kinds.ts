import { dec, float, integer } from "./numbers.js";
import { arg, bytes, str } from "./text.js";

const unsigned = <T>(bits: bigint, convert: (value: bigint | number) => T) => integer(0n, (1n << bits) - 1n, convert);
const signed = <T>(bits: bigint, convert: (value: bigint | number) => T) =>
  integer(-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n, convert);

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const f64 = float(Number, Number.MAX_VALUE);

/** The one table from which `Opt`, `Param` and `Value` get their kinds. */
export const kinds = {
  /** Valid text, unchanged. */
  str,
  /** Any word, unchanged: text, or bytes if it is not valid UTF-8. */
  arg,
  /** Any word, as its exact bytes. */
  bytes,
  /** A whole number from 0 to 255. */
  u8: unsigned(8n, Number),
  /** A whole number from 0 to 65,535. */
  u16: unsigned(16n, Number),
  /** A whole number from 0 to 4,294,967,295. */
  u32: unsigned(32n, Number),
  /** A `bigint` from 0 to 2^64 - 1. */
  u64: unsigned(64n, BigInt),
  /** A `bigint` from 0 to 2^128 - 1. */
  u128: unsigned(128n, BigInt),
  /** A whole number from -128 to 127. */
  i8: signed(8n, Number),
  /** A whole number from -32,768 to 32,767. */
  i16: signed(16n, Number),
  /** A whole number from -2,147,483,648 to 2,147,483,647. */
  i32: signed(32n, Number),
  /** A `bigint` from -2^63 to 2^63 - 1. */
  i64: signed(64n, BigInt),
  /** A `bigint` from -2^127 to 2^127 - 1. */
  i128: signed(128n, BigInt),
  /** A whole number that a `number` holds exactly. */
  int: integer(-SAFE, SAFE, Number),
  /** A finite number, rounded to 32 bits. */
  f32: float(Math.fround, 3.4028235e38),
  /** A finite number, in decimal or exponent form. */
  f64,
  /** A finite number, in decimal or exponent form. The same as `f64`. */
  num: f64,
  /** An exact decimal as canonical text: `+012.50` is `"12.5"`. */
  dec,
};
