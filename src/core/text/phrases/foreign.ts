/** The settings of other libraries that would do nothing here, and what to use in their place. */
export function foreignSetting(key: string): string | undefined {
  const instead = replacementFor(key);
  return instead && `has no setting ${key}. Use ${instead}`;
}

function replacementFor(key: string): string | undefined {
  if (key === "choices") return "parser: Value.choice([...])";
  if (key === "required") return "the plain form, not the maybe form";
  if (key === "defaultValue") return "default";
  if (key === "alias") return "aliases";
  return key === "action" ? "SubCmd.dispatch" : undefined;
}
