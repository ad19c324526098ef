// What a function throws when a caller without types gives it the wrong thing.
export const NOT_SUBCOMMANDS = "SubCmd.required and SubCmd.optional take one array of subcommands.";
export const NO_PARSER = "The parser setting is missing. Give a Value parser, a schema or a function.";
export const NOT_CHOICES = "Value.choice takes one array of words.";

export const noHandler = (name: string): string => `SubCmd.dispatch has no handler for "${name}".`;
export const needsField = (rule: string): string => `Rule.${rule} needs a field, such as f.mode.`;
