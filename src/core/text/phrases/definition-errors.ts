// The sentences for mistakes in a definition. `invalid` puts the place before each, and a full stop after it.
const KEBAB =
  "must be kebab-case: lower-case letters and digits, joined by single dashes. For another spelling, use Name.exact";

export const invalid = (command: string, sentence: string): string =>
  `Invalid definition of "${command}": ${sentence}${/[.?]$/.test(sentence) ? "" : "."}`;

export const commandName = (name: string): string => `the command name "${name}" ${KEBAB}`;
export const parameterName = (name: string): string => `the parameter name "${name}" ${KEBAB}`;
export const shortName = (name: string): string =>
  `the short name "${name}" must be one character, and not "-", "=" or a space`;
export const longName = (name: string): string => `the long name "${name}" needs two characters or more, and ${KEBAB}`;
export const nameless = (help: string): string => `an option${help && ` ("${help}")`} needs a short or a long name`;
export const typeName = (field: string, type: string | undefined): string => `the type "${type}" of ${field} ${KEBAB}`;
export const twoParameters = (name: string): string => `two parameters are named "${name}". Rename one`;
export const twoSubcommands = (name: string): string => `two subcommands are named "${name}". Rename one`;
export const showsHelp = (name: string): string =>
  `${name} already shows the help page. Rename the option, or set shadows or helpFlag`;
export const showsVersion = (name: string): string =>
  `${name} already shows the version. Rename the option, or set shadows or versionFlag`;
export const afterOptional = (required: string, optional: string | undefined): string =>
  `the required ${required} follows the optional ${optional}. Move it up`;
export const badDefault = (field: string, why: string | undefined): string =>
  `the default of ${field} is invalid: ${why}`;
export const outOfOrder = (field: string, before: string | undefined): string =>
  `${field} cannot follow ${before}. The order is options, one subcommand field, parameters, one list`;
export const badExample = (line: string, why: string | undefined): string =>
  `the example "${line}" does not scan. ${why ?? "A quote is not closed"}`;

export const fieldOrOption = (keys: readonly string[], option: string, command: string | undefined): string =>
  (keys.length > 0 ? `the field "${keys.join(".")}"` : `the option ${option}`) + (command ? ` of "${command}"` : "");
export const nameTwice = (field: string, name: string): string => `${field} has the name ${name} twice. Remove one`;
export const bothUse = (owners: string | undefined, name: string): string => `${owners} both use ${name}. Rename one`;
export const bothUseSomewhere = (owners: string | undefined, name: string): string =>
  `${owners} both use ${name}, here or in a command above. Rename one`;
export const clashing = (fields: string, options: string | undefined): string => `${fields} clash: ${options}`;
export const TWO_OPTIONS = "two options";
