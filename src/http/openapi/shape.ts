import type { StandardSchema } from "../../index.js";
import { clip, inEnglish, listOf } from "../../inside.js";
import type { Shape } from "../endpoints/spec.js";
import { array, type Json, object, resolve, UnsupportedPart } from "./document.js";

/** The server checks a body, so a part that cannot be followed says nothing, unless it is `needed`. */
function follow(document: Json, schema: unknown, needed = false): Json {
  try {
    return resolve(document, schema);
  } catch (error) {
    if (error instanceof UnsupportedPart && !needed) return {};
    throw error;
  }
}

const sidesOf = (part: Json): unknown[] => [...array(part.oneOf), ...array(part.anyOf)];
const branchesOf = (part: Json): unknown[] => [...array(part.allOf), ...sidesOf(part)];
const isBytes = (part: Json): boolean =>
  part.format === "binary" || part.type === "file" || part.contentMediaType !== undefined;
const valuesOf = (part: Json): readonly unknown[] => (part.const === undefined ? array(part.enum) : [part.const]);

function typesOf(part: Json): unknown[] {
  if (part.type !== undefined) return [part.type, part.nullable === true ? "null" : []].flat();
  if (part.items) return ["array"];
  if (part.properties) return ["object"];
  return valuesOf(part).map((value) => (value === null ? "null" : typeof value));
}

/** The schemas, and all that `next` leads to. A set visits what is added while it is walked, once, so a cycle ends. */
function reach(document: Json, schemas: unknown[], next: (part: Json) => unknown[], needed = false): Json[] {
  const found = new Set(schemas);
  const parts = new Set<Json>();
  for (const schema of found) {
    const part = follow(document, schema, needed);
    if (!parts.has(part)) for (const each of next(part)) if (each) found.add(each);
    parts.add(part);
  }
  return [...parts];
}

/** What the schemas say together of one value. With `needed`, it throws for a reference that cannot be followed. */
export function shapeOf(document: Json, schemas: unknown[], needed = false): Shape {
  const parts = reach(document, schemas, branchesOf, needed);
  const members = new Map<string, unknown[]>();
  for (const [name, schema] of parts.flatMap((part) => Object.entries(object(part.properties)))) {
    const known = members.get(name) ?? [];
    known.push(schema);
    members.set(name, known);
  }
  const isWritable = (name: string): boolean => !members.get(name)?.every((each) => follow(document, each).readOnly);
  const below = (keyword: string): unknown[] =>
    parts.flatMap((part) => (typeof part[keyword] === "object" && part[keyword]) || []);

  /** Judges an object by its own schema, all of `allOf`, and those sides of a choice that can be objects. */
  const judge = <T>(unknown: T, verdict: (own: Json, all: T[], sides: T[]) => T): T => {
    const seen = new Map<unknown, T>();
    const visit = (schema: unknown): T => {
      if (!seen.has(schema)) {
        seen.set(schema, unknown);
        const part = follow(document, schema);
        const sides = sidesOf(part).filter((side) =>
          [follow(document, side).type ?? "object"].flat().includes("object"),
        );
        seen.set(schema, verdict(part, array(part.allOf).map(visit), sides.map(visit)));
      }
      return seen.get(schema) ?? unknown;
    };
    return visit({ anyOf: schemas });
  };
  const lacking = (has: (key: string) => boolean, pick: (sides: string[][]) => string[] | undefined): string[] =>
    judge<string[]>([], (own, all, sides) => {
      const names = array(own.required).map(String);
      return [
        ...new Set([...names.filter((key) => !has(key) && isWritable(key)), ...all.flat(), ...(pick(sides) ?? [])]),
      ];
    });

  const types = new Set(parts.flatMap(typesOf).map(String));
  const text = parts.filter((part) => typesOf(part).includes("string") && !isBytes(part));
  const isFile = parts.some(isBytes);
  return {
    types,
    choices: parts.flatMap(valuesOf).flatMap((value) => (typeof value === "object" ? [] : String(value))),
    takesAny: (type) =>
      types.has(type) &&
      parts.some((part) => {
        const own = typesOf(part);
        return valuesOf(part).length === 0 && (own.includes(type) || own.length + branchesOf(part).length === 0);
      }),
    file: isFile && text.length === 0 ? "always" : isFile || (schemas.length > 0 && !types.size) ? "maybe" : undefined,
    base64: parts.some((part) => part.format === "byte" || part.contentEncoding === "base64"),
    keys: () => [...members.keys()].filter(isWritable),
    member: (key) => shapeOf(document, members.get(key) ?? below("additionalProperties"), needed),
    item: () => shapeOf(document, below("items"), needed),
    forbids: (key) =>
      !members.has(key) &&
      judge(
        false,
        (own, all, sides) =>
          ((own.additionalProperties === false || own.unevaluatedProperties === false) && !own.patternProperties) ||
          all.includes(true) ||
          (sides.length > 0 && !sides.includes(false)),
      ),
    required: () =>
      lacking(
        () => false,
        (sides) => sides[0]?.filter((key) => sides.every((side) => side.includes(key))),
      ),
    missing: (has) => lacking(has, (sides) => sides.sort((a, b) => a.length - b.length)[0]),
  };
}

/** Whether a schema has `format: password` at any depth. */
export function hasPassword(document: Json, schema: unknown): boolean {
  const inside = (part: Json): unknown[] => [
    ...branchesOf(part),
    ...Object.values(object(part.properties)),
    ...array(part.prefixItems),
    part.items,
    part.additionalProperties,
  ];
  return reach(document, [schema], inside).some((part) => part.format === "password");
}

/** The JSON Schema of a Standard Schema, which is empty if its library gives none. */
export function jsonSchemaOf(schema: StandardSchema<unknown> | undefined): Json {
  try {
    return object(Object(schema?.["~standard"]).jsonSchema?.input({ target: "draft-2020-12" }));
  } catch {
    // A library throws for what JSON Schema cannot say. The fields are then text, and the schema still checks them.
    return {};
  }
}

/** The sentence of help that lists the keys. Those of `multipart` may be files. */
export function keysHelp(shape: Shape, multipart?: Shape): string {
  const required = new Set(shape.required());
  const files =
    multipart?.keys().filter((key) => multipart.member(key).file ?? multipart.member(key).item().file) ?? [];
  const names = [...new Set([...shape.keys(), ...files])].map(
    (key) => `${clip(key, 40)}${files.includes(key) ? " (a path)" : ""}${required.has(key) ? " (required)" : ""}`,
  );
  return names.length > 0 ? `Its keys: ${inEnglish(listOf)(names, "and", 100)}.` : "";
}
