import type { AnyBuilder, CliBuilder, GetOptionsAction, GetParamsAction, Subcommand } from "../model/builder.js";
import { toBuilder, toSubcommand } from "../model/casts.js";
import type { Mistake } from "../model/literals.js";
import { settingMistake } from "../model/mistake.js";
import type { Node } from "../model/node.js";
import { NO_COMMANDS } from "../text/phrases/definition.js";
import { NOT_SUBCOMMANDS, noHandler } from "../text/phrases/misuse.js";
import { makeCommand } from "./command.js";
import type { Hints, NotABuilder, NotSubcommands, SubcommandHabits } from "./habits.js";
import type { SubcommandSettings } from "./settings.js";
import { toCommand, toNode } from "./unwrap.js";
import { mapNode } from "./weave.js";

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
  const { name, mapper = (args: T) => ({ name, args }) } = settings;
  return toSubcommand(makeCommand(mapNode([toNode(builder)], mapper), settings));
}

/** Makes a subcommand that takes nothing, and yields what `mapper` gives, or `value`, or `{ name, args: {} }`. */
function empty<Name extends string, const Given = never, Mapped = never, Keys extends PropertyKey = never>(
  settings: SubcommandSettings<Name> & ValueSetting<Given> & MapperSettings<[], Mapped> & Hints<Keys, SubcommandHabits>,
): Subcommand<GivenOr<Mapped, GivenOr<Given, { name: Name; args: Record<never, never> }>>, GivenOr<Name, string>> {
  const { name, value, mapper = "value" in settings ? () => value : () => ({ name, args: {} }) } = settings;
  return toSubcommand(makeCommand(mapNode([], mapper), settings));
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

function commandsNode(commands: unknown, required: boolean, fallback?: string): Node {
  if (!Array.isArray(commands)) throw new TypeError(NOT_SUBCOMMANDS);
  const mistake = required && commands.length === 0 ? settingMistake("SubCmd.required", NO_COMMANDS) : undefined;
  return { node: "commands", commands: commands.map(toCommand), required, default: fallback, mistake };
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
export const SubCmd = { finish, empty, required, optional, dispatch };
