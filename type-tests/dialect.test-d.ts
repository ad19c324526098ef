import { expectType } from "tsd";
import type { CliPlugin } from "weaver-ts";
import { dialect } from "weaver-ts/dialect";

expectType<CliPlugin>(dialect("yargs"));
// @ts-expect-error: is not assignable to parameter of type
dialect("minimist");
