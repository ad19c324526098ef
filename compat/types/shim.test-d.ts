// If the stand-in for tsd took a type that is merely assignable, the other files would prove little.
import { expectType } from "tsd";

declare function value<T>(): T;

expectType<{ a: "x" }>(value<{ a: "x" }>());
// @ts-expect-error: Expected 2 arguments
expectType<string>(value<"x">());
// @ts-expect-error: Expected 2 arguments
expectType<"x">(value<string>());
// @ts-expect-error: Expected 2 arguments
expectType<string>(value<never>());
// @ts-expect-error: Expected 2 arguments
expectType<string>(JSON.parse(""));
// @ts-expect-error: Expected 2 arguments
expectType<{ a: string }>({ a: JSON.parse("") });
// @ts-expect-error: Expected 2 arguments
expectType<{ a: string }>(value<{ readonly a: string }>());
// @ts-expect-error: Expected 2 arguments
expectType<{ a: string }>(value<{ a: string; b?: string }>());
