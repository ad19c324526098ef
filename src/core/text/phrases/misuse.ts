// What a function throws when a caller without types gives it the wrong thing.
export const NOT_SUBCOMMANDS = "SubCmd.required and SubCmd.optional take one array of subcommands.";
export const NO_PARSER = "The parser setting is missing. Give a Value parser, a schema or a function.";
export const NOT_CHOICES = "Value.choice takes one array of words, or one record of words and their descriptions.";
export const NOT_PARSERS = "Value.tuple takes one array of parsers.";
export const NOT_A_NAME = "Name.exact takes a string.";
export const NOT_A_SUBCOMMAND =
  "The list holds something that is not a subcommand. Make one with SubCmd.finish or SubCmd.empty.";
export const NOT_A_RULE = "A rule is made of Rule's functions and the fields that Cli.rules passes in.";
export const NOT_A_PARSER = "The argument is not a parser. Make one with Cli.assertValid(Cli.finish(...)).";
export const NOT_A_RESULT = "The function of Cli.tryMap must give Result.ok or Result.err.";
export const NOT_PLAIN = "A group of Cli.weave must yield a plain record. Give this builder a field name.";
export const NOT_WORDS = "The arguments must be an array of words.";
export const IS_ASYNC =
  "This definition has async parsers or commands to load. Use Cli.parseAsync or Cli.run. For commands, await Cli.loadAll(cli) will also do.";

export function notABuilder(field: string | undefined): string {
  const what = field === undefined ? "The argument" : `The field "${field}"`;
  return `${what} is not a builder. Make one with Opt, Param, SubCmd.required or Cli.weave.`;
}

export const noHandler = (name: string): string => `SubCmd.dispatch has no handler for "${name}".`;
export const needsField = (rule: string): string => `Rule.${rule} needs a field, such as f.mode.`;
export const NOT_A_PAGE = "onHelp gives a page with its sections, a string, or undefined. It cannot be async.";
