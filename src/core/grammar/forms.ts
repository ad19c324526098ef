// `Grammar.oneOf`. The forms' fields are the command's own, and their words wait in one list until a form is chosen.
import { toNode } from "../builders/unwrap.js";
import { display } from "../model/arg.js";
import { isBuilder } from "../model/casts.js";
import type { CommandConfig, ParameterConfig } from "../model/config.js";
import { type DefinitionMistake, settingMistake } from "../model/mistake.js";
import { label, setLabels } from "../model/names.js";
import type { Command, Field } from "../model/node.js";
import { assemble } from "../parse/assemble.js";
import { breakRule } from "../parse/constraints.js";
import { highestSource } from "../parse/fill.js";
import { readParameter, shareLeading } from "../parse/scan/positionals.js";
import {
  type Frame,
  newSlot,
  type Position,
  type Readable,
  type Reader,
  type Scan,
  type Slot,
} from "../parse/state.js";
import { exclusive } from "../text/phrases/usage.js";
import { checkParameters, first } from "../validate/fields.js";
import { type Fit, fitOf, isCovered } from "./fit.js";
import { makeCollector, makePart, partMistake } from "./parts.js";
import { NEVER_CHOSEN, NO_FORMS, NOT_FORMS, READ_LATE, theForm } from "./phrases.js";

export function formsNode(builders: object): Readable {
  if (Object(builders) !== builders || Array.isArray(builders) || isBuilder(builders)) throw new TypeError(NOT_FORMS);
  const parts = Object.entries(builders).map(([key, builder]) => makePart(toNode(builder, key), key));
  const field = makeCollector(Object.keys(builders).join("|"), parts);
  const configs = parts.map(({ config }) => config);
  return {
    node: "grammar",
    config: { kind: "oneOf", parts: configs },
    inputs: [...parts.map(({ body }) => body), field],
    parts,
    field,
    mistake:
      parts.length > 0 ? first(parts, (part) => formMistake(part, configs)) : settingMistake("Grammar.oneOf", NO_FORMS),
    follows: (earlier) =>
      first(configs, ({ parameters }) => checkParameters([...earlier.map(({ config }) => config), ...parameters])),
    read: (frame) => readForms(frame, parts, field),
  };
}

function formMistake(form: Command, all: readonly CommandConfig[]): DefinitionMistake | undefined {
  const { name, options, parameters } = form.config;
  const late = parameters.find(({ ends, endOfOptions }) => ends === "refused" || endOfOptions);
  const mistake = partMistake(form, theForm(name)) ?? (late && settingMistake(label(late), READ_LATE));
  if (mistake || options.length > 0) return mistake;
  const rivals = all.slice(0, all.indexOf(form.config)).filter((each) => !needsOption(each));
  return isCovered(
    parameters,
    rivals.map((each) => each.parameters),
  )
    ? settingMistake(theForm(name), NEVER_CHOSEN)
    : undefined;
}

function needsOption({ options, optionSets = [] }: CommandConfig): boolean {
  const inSets = new Set(optionSets.flatMap(setLabels));
  return (
    optionSets.some(({ kind }) => kind === "oneOf") || options.some((each) => each.required && !inSets.has(label(each)))
  );
}

function readForms(frame: Frame, forms: readonly Command[], field: Field<ParameterConfig>): Reader {
  const collector = frame.parameters.find((slot) => slot.field === field) ?? newSlot(field);
  const ofParameters = new Map(
    forms.flatMap(({ parameters }) => parameters.map((each) => [each, newSlot(each)] as const)),
  );
  for (const [parameter, slot] of ofParameters) frame.slots.set(parameter, slot);
  const optionsOf = ({ options }: Command): Slot[] => options.flatMap((each) => frame.slots.get(each) ?? []);
  const parametersOf = ({ parameters }: Command): Slot<ParameterConfig>[] =>
    parameters.flatMap((each) => ofParameters.get(each) ?? []);
  const allowed = (): Command[] => forms.filter(({ config }) => collector.forms?.includes(config.name) ?? true);
  let chosen: Command | undefined;

  /** The option by which each form is chosen. The choice is one value, so only the highest source that makes it counts. */
  const choices = (): { form: Command; by: Slot }[] => {
    const source = highestSource(allowed().flatMap(optionsOf).filter(chooses));
    const made = allowed().flatMap((form) => {
      const by = optionsOf(form).find((slot) => slot.source === source && chooses(slot));
      return by ? { form, by } : [];
    });
    return source !== "args" && made.length > 0 && isOverruled(made.map(({ form }) => form)) ? [] : made;
  };
  /** Whether the typed words are wrong for the forms that a variable or a config has chosen, and right for another. */
  const isOverruled = (named: readonly Command[]): boolean =>
    fits(named).every(({ wrong }) => wrong > 0) &&
    fits(allowed().filter(({ config }) => !needsOption(config))).some(({ missing, wrong }) => missing + wrong === 0);
  const fits = (among: readonly Command[]): Fit[] => {
    const words = collector.words.map((word = "") => display(word));
    return among.map((form) => {
      const slots = parametersOf(form);
      return fitOf(form.config.parameters, words, (position) => Boolean(slots[position]?.uses));
    });
  };
  const nearest = (): Command | undefined => {
    const among = allowed();
    // In a tie, a form that lacks a word is nearer than one with a word to spare: a question can mend it.
    const costs = fits(among).map(
      ({ missing, wrong }, at) => missing + wrong * 1.001 + Number(among[at] && needsOption(among[at].config)),
    );
    return among[costs.indexOf(Math.min(...costs))];
  };

  collector.ahead = () => {
    const named = choices().map(({ form }) => form);
    const possible = named.length > 0 ? named : forms;
    const all = fits(possible);
    const next = possible.flatMap((form, at) =>
      parametersOf(form).filter((_, position) => all[at]?.next.includes(position)),
    );
    const isWhole = (form: Command, at: number): boolean =>
      all[at]?.missing === 0 && all[at].wrong === 0 && (named.length > 0 || !needsOption(form.config));
    return { next: [...new Set(next)], wanted: next.length > 0 && !possible.some(isWhole) };
  };

  return {
    settle(scan) {
      const made = choices();
      const by = made.map((choice) => choice.by).sort((a, b) => (b.at ?? -1) - (a.at ?? -1));
      if (made.length > 1) breakRule(scan, exclusive(by.map((slot) => label(slot.field.config))), by);
      else chosen = made[0]?.form ?? nearest();
      for (const slot of forms.flatMap((form) => [...optionsOf(form), ...parametersOf(form)])) {
        Object.assign(slot, { dormant: true, failed: !chosen });
      }
      if (!chosen) {
        Object.assign(collector, { dormant: true, failed: true });
        return;
      }
      const requiredBy = by[0] && label(by[0].field.config);
      for (const slot of [...optionsOf(chosen), ...parametersOf(chosen)])
        Object.assign(slot, { dormant: false, requiredBy });
      shareOut(scan, frame, collector, parametersOf(chosen));
      frame.parameters.push(...parametersOf(chosen));
    },
    awake: () => (chosen ? [chosen.body] : []),
    value: (scan) => chosen && { name: chosen.config.name, value: assemble(scan, frame, chosen.body) },
  };
}

/** A `--no-x` that was typed chooses, as in an option set. A false flag or a count of 0 from elsewhere does not. */
function chooses({ field, uses, source, words, dormant }: Slot): boolean {
  if (uses === 0 || dormant) return false;
  if (source === "args" || field.config.kind === "option") return true;
  const { ok, value } = Object(field.parser.parse(words.at(-1) ?? ""));
  return !ok || Boolean(value);
}

/** Gives the words that have waited to a form's parameters, as the scanner would have. They outrank other sources. */
function shareOut(scan: Scan, frame: Frame, collector: Slot, parameters: readonly Slot<ParameterConfig>[]): void {
  const fresh = parameters.map(({ field }) => newSlot(field));
  const unfilled = fresh.toReversed();
  const position: Position = { ...scan.position, bare: undefined, dashesAt: undefined };
  // A chain may have gone on, and a spare word is not for the `Opt.unknown` of a later command.
  const owner = ownerOfUnknown(frame.child ? scan.position.frame : frame);
  const { child: _, ...root } = owner ?? frame;
  const view = { input: scan.input, position, found: { ...scan.found, root } };
  const unknown = root.command.unknown && root.slots.get(root.command.unknown);
  const uses = unknown?.uses;
  const { dashesAt = Number.POSITIVE_INFINITY } = scan.position;
  const places = collector.places.splice(0);
  for (const [nth, word = ""] of collector.words.splice(0).entries()) {
    position.at = places[nth] ?? -1;
    if (position.at > dashesAt && (places[nth - 1] ?? -1) < dashesAt) position.dashesAt = dashesAt;
    readParameter(view, unfilled, word, display(word));
    if (position.lostAt !== scan.position.lostAt) break;
  }
  scan.position.lostAt ??= position.lostAt;
  const list = unfilled.at(-1);
  if (list?.field.config.ends === "leading") shareLeading(list, fresh);
  for (const [at, slot] of fresh.entries()) {
    if (slot.uses > 0) Object.assign(parameters[at] ?? {}, { origin: undefined, veiled: false }, slot);
  }
  Object.assign(collector, { emptied: true });
  if (unknown && unknown.uses !== uses) putInOrder(unknown);
}

function ownerOfUnknown(frame: Frame | undefined): Frame | undefined {
  return !frame || frame.command.unknown ? frame : ownerOfUnknown(frame.above);
}

/** Spare words have joined those of `Opt.unknown` late. */
function putInOrder(slot: Slot): void {
  const order = slot.places.map((place, at) => ({ place, word: slot.words[at] })).sort((a, b) => a.place - b.place);
  Object.assign(slot, { places: order.map(({ place }) => place), words: order.map(({ word }) => word) });
}
