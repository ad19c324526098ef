/** The state in which options, a subcommand and parameters may all still be declared. */
export type GetOptionsAction = "GetOptions";
/** The state after a subcommand or a parameter: only parameters may follow. */
export type GetParamsAction = "GetParams";
/** The state after a list parameter, which takes every remaining word. */
export type StopCollectingAction = "StopCollecting";
/** Any state of a definition. States exist in types only. */
export type Action = GetOptionsAction | GetParamsAction | StopCollectingAction;

/**
 * A part of a command line that parses to `T`, may follow the states `FromAction` and leaves the state `ToAction`.
 * The fourth parameter may name its flags. Nothing is checked against it, and it never stops an assignment.
 * Builders are immutable, so commands can share them. The `~` members exist in types only.
 */
export interface CliBuilder<T, FromAction extends Action, ToAction extends Action, _Flags extends string = string> {
  readonly "~value": T;
  readonly "~from": { readonly [State in FromAction]: true };
  readonly "~to": ToAction;
  readonly "~flags"?: { readonly [flag: string]: true | undefined };
}

/** A builder of `T` in any state. */
export type AnyBuilder<T = unknown> = CliBuilder<T, GetOptionsAction, Action>;

/** A finished subcommand that parses to `T`, ready for `SubCmd.required` or `SubCmd.optional`. */
export interface Subcommand<T, Name extends string = string> {
  readonly "~command": T;
  readonly "~name": Name;
}

/** Something that is true or false of a command line, made by `Rule` inside `Cli.rules`. */
export interface RuleCondition {
  readonly "~condition": true;
}

/** A field of type `T` inside `Cli.rules`. As a condition, it means that the field is given. */
export interface FieldRef<T> extends RuleCondition {
  readonly "~field": T;
}

/** Where a field's value came from. */
export type Source = "args" | "env" | "config" | "default";

/** The type of the value that a builder, a subcommand or a finished parser yields. */
export type Infer<Definition> = Definition extends { readonly "~value": infer T }
  ? T
  : Definition extends Subcommand<infer T>
    ? T
    : never;
