/** Whether a name ends with one of the extensions, in any case. Parsing and completion must agree on it. */
export function hasExtension(name: string, extensions: readonly string[]): boolean {
  return extensions.some((each) => name.toLowerCase().endsWith(each.toLowerCase()));
}
