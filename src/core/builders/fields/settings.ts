import type { OptionConfig, ParameterConfig } from "../../model/config.js";
import type { Parser } from "../../model/value-parser.js";
import { type CopyTable, copySettings, type Draft } from "../settings/copy.js";
import type { FlagSettings, ListOptionSettings, OptionSettings, ParamSettings } from "../settings/types.js";

/** Every setting that some option or parameter takes. */
export interface AnyFieldSettings
  extends OptionSettings,
    Partial<ParamSettings>,
    ListOptionSettings<unknown>,
    Omit<FlagSettings, "default"> {
  readonly parser?: Parser<unknown>;
  readonly keyword?: string;
}

type AnyFieldConfig = Draft<Partial<Omit<OptionConfig, "kind"> & Omit<ParameterConfig, "kind">>>;

/** What a setting and a member of the config have the same name for, except what is stored by name. */
type Copied = Pick<AnyFieldConfig, Exclude<keyof AnyFieldSettings & keyof AnyFieldConfig, "short" | "long" | "help">>;

const COPIED: CopyTable<Copied> = {
  name: true,
  type: true,
  aliases: true,
  formerly: true,
  unlisted: true,
  variadic: true,
  detached: true,
  local: true,
  shadows: true,
  env: true,
  prompt: true,
  secret: true,
  repeat: true,
  negatable: true,
  negatedHelp: true,
  defaultText: true,
  min: true,
  max: true,
  separator: true,
  hidden: true,
  deprecated: true,
  group: true,
  fuzzy: true,
  endOfOptions: true,
  keyword: true,
};

/** Puts a field's settings into its config, and gives what is wrong with them. */
export function copyFieldSettings(settings: AnyFieldSettings, config: AnyFieldConfig): string | undefined {
  // Nearly every field has these three, and a store to a fixed name is several times faster.
  const { short, long, help } = settings;
  if (short !== undefined) config.short = short;
  if (long !== undefined) config.long = long;
  if (help !== undefined) config.help = help;
  return copySettings<Copied>(settings, COPIED, config);
}
