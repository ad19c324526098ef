// A plugin whose options ask for a text in place of a value, as `--help` does.

import { processArgs } from "../host/argv.js";
import type { CliPlugin } from "../model/cli-parser.js";
import type { Field } from "../model/node.js";
import { convert } from "../parse/convert.js";
import { type Additions, type Call, type Plugin, slotOf } from "../parse/plugin.js";
import type { Scan } from "../parse/state.js";
import { lookFor } from "../run/call.js";
import { build, load } from "../run/load.js";
import { refuse } from "../run/rescan.js";
import type { Look } from "../text/style.js";
import type { Wanted } from "../validate/validate.js";

type Text = string | undefined;

/** What a plugin that answers can see and do. */
export interface Inquiry {
  readonly call: Call;
  /** How text is to look on the call's stdout. */
  look(): Look;
  /** Whether the line seems to be the one that the process was started with. */
  isProcessLine(): boolean;
  isTyped(option: Field): boolean;
  /** Converts the words of one of its options. A word that is refused is reported, and its value is `undefined`. */
  valuesOf(option: Field): readonly unknown[];
  /** Leaves the line to its mistakes, without those of a real run. The option `bare` may stand without a value. */
  decline(bare?: Field): undefined;
  /** Gives the text once the wanted lazy commands are built, or reports the one that fails. */
  whenBuilt(wanted: Wanted, text: () => string): Text | Promise<Text>;
}

export function answeringPlugin(additions: Additions, answer: (inquiry: Inquiry) => Text | Promise<Text>): CliPlugin {
  const plugin: Plugin = { "~plugin": true, ...additions, answer: (scan, call) => answer(inquiryOf(scan, call)) };
  return plugin;
}

function inquiryOf(scan: Scan, call: Call): Inquiry {
  const { program } = scan.input;
  const { errors } = scan.found;
  return {
    call,
    look: () => lookFor(call.cli, "stdout", call.env),
    isProcessLine() {
      const own = processArgs();
      return own.length === call.args.length && own[0] === call.args[0];
    },
    isTyped: (option) => Boolean(slotOf(scan, option)?.uses),
    valuesOf(option) {
      const slot = slotOf(scan, option);
      if (slot) convert(scan, slot, undefined);
      return slot?.values ?? [];
    },
    decline(bare) {
      const others = errors.filter(
        (error) => error.kind !== "NoValueProvidedForOption" || error.option !== bare?.config,
      );
      errors.splice(0, errors.length, ...others);
      scan.found.incomplete = true;
      return undefined;
    },
    whenBuilt(wanted, text) {
      const show = (failure: Error | undefined): Text => (failure ? void refuse(scan, failure) : call.speak(text));
      return call.async ? load(program, wanted).then(show) : show(build(program, wanted));
    },
  };
}
