// Which language sentences are made in. A parser gives its reason as text and is told nothing of the program, so the
// catalogue is set around each stretch of work that does not wait, and is never left set.
import type { Catalog, PluralForms } from "./catalog.js";
import type { MessageId } from "./message-ids.js";

const voice: { catalog?: Catalog | undefined; speaking?: boolean; kept?: Map<string, () => string> } = {};

/** Runs some work in one language. */
export type Speaker = <T>(work: () => T) => T;

/** Without a catalogue it is English. */
export function speaker(catalog?: Catalog): Speaker {
  return (work) => {
    const { catalog: outer, speaking } = voice;
    voice.catalog = catalog;
    voice.speaking = true;
    try {
      return work();
    } finally {
      voice.catalog = outer;
      voice.speaking = speaking;
    }
  };
}

/** A function that will speak as the present work does, for what goes on after a wait. */
export function inThisVoice<A, B>(work: (given: A) => B): (given: A) => B {
  const speak = speaker(voice.catalog);
  return (given) => speak(() => work(given));
}

/** The same function for what is English in any program, so that no translated part ends up in its sentences. */
export function inEnglish<A extends unknown[], B>(work: (...given: A) => B): (...given: A) => B {
  return (...given) => speaker()(() => work(...given));
}

/** Whether a language has been set, which may be English. */
export function isSpeaking(): boolean {
  return voice.speaking === true;
}

/** The catalogue of the work that is running. */
export function spoken(): Catalog | undefined {
  return voice.catalog;
}

/**
 * One message. `test/project/messages.test.ts` gathers the ids and the English from the calls, so both are literals.
 * Each place is filled once, so what a user typed is never read as one.
 */
export function say(id: MessageId, english: string | PluralForms, places?: Readonly<Record<string, unknown>>): string {
  const own = voice.catalog?.texts?.[id];
  const text = own ?? english;
  const template = typeof text === "string" ? text : pluralForm(text, Number(places?.count), own && voice.catalog);
  return places
    ? template.replace(/\{(\w+)\}/g, (all, name) => (Object.hasOwn(places, name) ? `${places[name]}` : all))
    : template;
}

function pluralForm(forms: PluralForms, count: number, catalog: Catalog | "" | undefined): string {
  const locale = catalog && foreignLocale(catalog);
  return forms[locale ? new Intl.PluralRules(locale).select(count) : count === 1 ? "one" : "other"] ?? forms.other;
}

/** English has its plurals and lists without `Intl`, which takes milliseconds to load. */
export function foreignLocale({ locale }: Catalog): string | undefined {
  return /^(?!en\b)[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?\b/i.exec(String(locale).replace("_", "-"))?.[0];
}

/** The English of a text that is made before its reader is known, as those of a config are. `resay` can say it again. */
export function keep(make: () => string): string {
  const english = voice.catalog ? speaker()(make) : make();
  voice.kept ??= new Map();
  voice.kept.set(english, make);
  return english;
}

/** A text of `keep` in the present language, and any other as it is. */
export function resay(text: string): string {
  return (voice.catalog && voice.kept?.get(text)?.()) ?? text;
}

/** Sentences in a row. No space follows the full stop of Chinese and Japanese. */
export function sentences(...all: readonly (string | false | undefined)[]): string {
  return all.reduce<string>((text, next) => (next ? text + (/^$|[。？！]$/.test(text) ? "" : " ") + next : text), "");
}
