import type { AnyBuilder, CliBuilder, GetOptionsAction, GetParamsAction, Subcommand } from "../model/builder.js";
import { isBuilder, toBuilder, toSubcommand } from "../model/casts.js";
import { settingMistake } from "../model/mistake.js";
import { isOption } from "../model/names.js";
import type { CommandsNode } from "../model/node.js";
import { leaves } from "../model/tree.js";
import type { Mistake } from "../model/type-state/literals.js";
import type { FieldsOf } from "../model/type-state/woven.js";
import { BEFORE_COMMAND, NO_COMMANDS, THEN_COMMANDS } from "../text/phrases/definition.js";
import { NOT_SUBCOMMANDS, noHandler } from "../text/phrases/misuse.js";
import { takesOneWord } from "../validate/fields.js";
import { str } from "../values/text.js";
import { makeCommand } from "./command.js";
import { makeParameter } from "./fields/field.js";
import { lazy } from "./lazy.js";
import { plain } from "./name.js";
import { withConfig } from "./rebuild.js";
import type { Hints, NotABuilder, NotSubcommands, SubcommandHabits } from "./settings/habits.js";
import type { SubcommandSettings } from "./settings/types.js";
import { toCommand, toNode } from "./unwrap.js";
import { mapNode, recordNode } from "./weave.js";

/** `Given` if there is one, and otherwise `Plain`. The `infer` stops the expected type from standing in for `Given`. */
export type GivenOr<Given, Plain> = [Given] extends [never] ? Plain : Given extends infer T ? T : never;

type MapperSettings<Args extends unknown[], Mapped> = {
  /** Makes the subcommand's value. Other parts of the line may still be refused after it, so it should not act. */
  readonly mapper?: (...args: Args) => Mapped;
};

type ValueSetting<Given> = {
  /** The subcommand's value. */
  readonly value?: Given;
};

/**
 * Makes a subcommand that yields `{ name, args }`, or what `mapper` makes of the args.
 *
 * @example SubCmd.finish(Param.u32({ name: "id" }), { name: "done", description: "Finish a task." })
 */
function finish<T, Name extends string, Mapped = never, Keys extends PropertyKey = never>(
  builder: AnyBuilder<T> | Mistake<NotABuilder>,
  settings: SubcommandSettings<Name> & MapperSettings<[args: T], Mapped> & Hints<Keys, SubcommandHabits>,
): Subcommand<GivenOr<Mapped, { name: Name; args: T }>, GivenOr<Name, string>> {
  const { name, mapper = (args: T) => ({ name: plain(name), args }) } = settings;
  return toSubcommand(makeCommand(mapNode([toNode(builder)], mapper), settings));
}

/** Makes a subcommand that takes nothing, and yields what `mapper` gives, or `value`, or `{ name, args: {} }`. */
function empty<Name extends string, const Given = never, Mapped = never, Keys extends PropertyKey = never>(
  settings: SubcommandSettings<Name> & ValueSetting<Given> & MapperSettings<[], Mapped> & Hints<Keys, SubcommandHabits>,
): Subcommand<GivenOr<Mapped, GivenOr<Given, { name: Name; args: Record<never, never> }>>, GivenOr<Name, string>> {
  const {
    name,
    value,
    mapper = "value" in settings ? () => value : () => ({ name: plain(name), args: {} }),
  } = settings;
  return toSubcommand(makeCommand(mapNode([], mapper), settings));
}

/**
 * Makes a subcommand that is entered by any word which names no other. It yields that word and the rest of the line.
 *
 * @example SubCmd.required([status, SubCmd.external({ name: "plugin" })])
 */
export function external<Name extends string>(
  settings: Pick<SubcommandSettings<Name>, "name" | "description" | "hidden" | "group">,
): Subcommand<{ name: Name; args: { command: string; words: string[] } }, Name> {
  const inputs = [
    makeParameter("parameter", "one", str, { name: "command" }),
    makeParameter("parameter", "many", str, { name: "words" }),
  ];
  const body = mapNode(inputs, (command, words) => ({ name: plain(settings.name), args: { command, words } }));
  const command = makeCommand(body, settings);
  return toSubcommand({ ...command, config: { ...command.config, external: true } });
}

/** A field that holds whichever of the subcommands is named. Naming none is an error, unless there is a `default`. */
function required<Commands extends readonly Subcommand<unknown>[]>(
  commands: Commands | Mistake<NotSubcommands>,
  settings?: { readonly default?: Commands[number]["~name"] | undefined },
): CliBuilder<Commands[number]["~command"], GetOptionsAction, GetParamsAction> {
  return toBuilder(commandsNode(commands, true, settings?.default));
}

/** A field that holds whichever of the subcommands is named, or `undefined`. */
function optional<Commands extends readonly Subcommand<unknown>[]>(
  commands: Commands | Mistake<NotSubcommands>,
): CliBuilder<Commands[number]["~command"] | undefined, GetOptionsAction, GetParamsAction> {
  return toBuilder(commandsNode(commands, false));
}

/** A builder that may follow parameters, and that parameters may follow. */
export type Singles = CliBuilder<unknown, GetParamsAction, GetParamsAction | GetOptionsAction>;

/** What a list of subcommands, or a subcommand field, parses to. */
export type CommandOf<Commands> = Commands extends readonly Subcommand<unknown>[]
  ? Commands[number]["~command"]
  : Commands["~value" & keyof Commands];

/**
 * A subcommand field whose required single parameters come before the subcommand's name, as in `ip link eth0 up`.
 *
 * @example SubCmd.after({ device: Param.str({ name: "device" }) }, [up, down])
 */
export function after<
  Params extends Singles | { readonly [field: string]: Singles },
  Commands extends readonly Subcommand<unknown>[] | CliBuilder<unknown, GetOptionsAction, GetParamsAction>,
>(
  params: Params | Mistake<"Give required single parameters: one builder, or a record of them.">,
  commands: Commands | Mistake<NotSubcommands>,
): CliBuilder<{ params: FieldsOf<Params>; command: CommandOf<Commands> }, GetOptionsAction, GetParamsAction> {
  const before = isBuilder(params) ? toNode(params) : recordNode([params]);
  const field = isBuilder(commands) ? toNode(commands) : commandsNode(commands, true);
  const counted = leaves(before).every(
    (leaf) => leaf.node === "field" && !isOption(leaf.config) && takesOneWord(leaf.config) && !leaf.config.env,
  );
  const [only, other] = leaves(field);
  const problem = !counted
    ? BEFORE_COMMAND
    : only?.node !== "commands" || only.chained || other
      ? THEN_COMMANDS
      : undefined;
  const inputs = [withConfig(before, { beforeCommand: true }), field];
  const mistake = problem === undefined ? undefined : settingMistake("SubCmd.after", problem);
  return toBuilder({ node: "record", keys: ["params", "command"], inputs, mistake });
}

export function commandsNode(commands: unknown, required: boolean, fallback?: string): CommandsNode {
  if (!Array.isArray(commands)) throw new TypeError(NOT_SUBCOMMANDS);
  const mistake = required && commands.length === 0 ? settingMistake("SubCmd.required", NO_COMMANDS) : undefined;
  return { node: "commands", commands: commands.map(toCommand), required, default: plain(fallback), mistake };
}

/**
 * Calls the handler of the subcommand that was named, and gives its result. Every subcommand needs one.
 *
 * @example SubCmd.dispatch(command, { add: ({ title }) => add(title), done: (id) => finish(id) })
 */
function dispatch<
  Command extends { readonly name: string; readonly args: unknown },
  Handlers extends { readonly [C in Command as C["name"]]: (args: C["args"]) => unknown },
>(command: Command, handlers: Handlers): Returned<Handlers[Command["name"] & keyof Handlers]> {
  const { name, args } = command;
  const handler: unknown = Reflect.get(handlers, name);
  // A class's methods are handlers, but its constructor is not, nor is what every object inherits.
  const isBuiltIn =
    name === "constructor" ? !Object.hasOwn(handlers, name) : handler === Reflect.get(Object.prototype, name);
  if (typeof handler === "function" && !isBuiltIn) return handler.call(handlers, args);
  throw new TypeError(noHandler(name));
}

/** What any of the functions returns. */
export type Returned<Handler> = Handler extends (...args: never[]) => infer T ? T : never;

/** Subcommands, which nest to any depth. */
export const SubCmd = { finish, empty, external, lazy, required, optional, after, dispatch };
