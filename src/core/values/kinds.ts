import { dec, float, integer } from "./numbers.js";
import { arg, bytes, str } from "./text.js";

const f64 = float("f64", Number, Number.MAX_VALUE);

/** The one table from which `Opt`, `Param` and `Value` get their kinds. */
export const kinds = {
  /** Valid text, unchanged. */
  str,
  /** Any word, unchanged: text, or bytes if it is not valid UTF-8. */
  arg,
  /** Any word, as its exact bytes. */
  bytes,
  /** A whole number from 0 to 255. */
  u8: integer(0, 2 ** 8 - 1, Number),
  /** A whole number from 0 to 65,535. */
  u16: integer(0, 2 ** 16 - 1, Number),
  /** A whole number from 0 to 4,294,967,295. */
  u32: integer(0, 2 ** 32 - 1, Number),
  /** A `bigint` from 0 to 2^64 - 1. */
  u64: integer(0n, 2n ** 64n - 1n, BigInt),
  /** A `bigint` from 0 to 2^128 - 1. */
  u128: integer(0n, 2n ** 128n - 1n, BigInt),
  /** A whole number from -128 to 127. */
  i8: integer(-(2 ** 7), 2 ** 7 - 1, Number),
  /** A whole number from -32,768 to 32,767. */
  i16: integer(-(2 ** 15), 2 ** 15 - 1, Number),
  /** A whole number from -2,147,483,648 to 2,147,483,647. */
  i32: integer(-(2 ** 31), 2 ** 31 - 1, Number),
  /** A `bigint` from -2^63 to 2^63 - 1. */
  i64: integer(-(2n ** 63n), 2n ** 63n - 1n, BigInt),
  /** A `bigint` from -2^127 to 2^127 - 1. */
  i128: integer(-(2n ** 127n), 2n ** 127n - 1n, BigInt),
  /** A whole number that a `number` holds exactly. */
  int: integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, Number),
  /** A finite number, rounded to 32 bits. */
  f32: float("f32", Math.fround, 3.4028235e38),
  /** A finite number, in decimal or exponent form. */
  f64,
  /** A finite number, in decimal or exponent form. The same as `f64`. */
  num: f64,
  /** An exact decimal as canonical text: `+012.50` is `"12.5"`. */
  dec,
};
