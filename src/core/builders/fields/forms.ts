import type { Plurality } from "../../model/config.js";
import type { Node } from "../../model/node.js";
import type { ValueParser } from "../../model/value-parser.js";
import { adapt } from "../../values/adapt.js";
import { kinds } from "../../values/kinds.js";
import type { AnyFieldSettings } from "./settings.js";

/** The functions of `Opt` or `Param` as run time has them, without their phantom types. */
type Forms = Record<string, (given: never) => Node>;

/** Adds to `forms` the forms `single`, `maybe` and `list`, and the same for every kind: `u8`, `maybeU8`, `u8List`. */
export function makeForms<Kind, Settings extends AnyFieldSettings>(
  make: (kind: Kind, plurality: Plurality, parser: ValueParser<unknown>, settings: Settings) => Node,
  kind: NoInfer<Kind>,
  forms: Forms,
): Forms {
  const form =
    (plurality: Plurality, parser?: ValueParser<unknown>) =>
    (settings: Settings): Node =>
      make(kind, plurality, parser ?? adapt(settings.parser), settings);
  forms.single = form("one");
  forms.maybe = form("optional");
  forms.list = form("many");
  const parsers: Readonly<Record<string, ValueParser<unknown>>> = kinds;
  for (const name in parsers) {
    const parser = parsers[name];
    forms[name] = form("one", parser);
    forms[`maybe${name.charAt(0).toUpperCase()}${name.slice(1)}`] = form("optional", parser);
    forms[`${name}List`] = form("many", parser);
  }
  return forms;
}
