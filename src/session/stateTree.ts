import { ArraySchema, MapSchema, Metadata, Schema } from "@colyseus/schema";
import { z } from "zod";
import type { Player, SessionState } from "./state.ts";

// Works on the state of any game, by way of its schema's own list of fields.

type SchemaClass = new () => Schema;
type FieldType = string | SchemaClass | { map: FieldType } | { array: FieldType };

/** Kept by class, since every snapshot asks for the fields of every node. */
const fieldsByClass = new WeakMap<object, Record<string, FieldType>>();

function fieldsOf({ constructor }: Schema): Record<string, FieldType> {
  const fields =
    fieldsByClass.get(constructor) ?? (Metadata.getFields(constructor) as Record<string, FieldType>);
  fieldsByClass.set(constructor, fields);
  return fields;
}

const valuesOf = (node: Schema) => node as unknown as Record<string, unknown>;

const savedObject = z.record(z.string(), z.unknown());
const savedMap = z.array(z.tuple([z.string(), z.unknown()]));
const savedArray = z.array(z.unknown());

/** A `MapSchema` indexes its keys in a plain object, where "constructor" is taken. Its `clear` makes a new one. */
export function allowAnyKey(state: SessionState): void {
  for (const name of Object.keys(fieldsOf(state))) {
    const value = valuesOf(state)[name];
    if (value instanceof MapSchema) Object.setPrototypeOf(value._collectionIndexes, null);
  }
}

/** Use this in place of `clear`, which would undo `allowAnyKey`. */
export function emptyMap(map: Map<string, unknown>): void {
  for (const key of [...map.keys()]) map.delete(key);
}

/** An entry for `players`, of the class that the game has declared. */
export function newPlayer(state: SessionState): Player {
  return new (fieldsOf(state).players as { map: new () => Player }).map();
}

/** Plain JSON data. Maps become lists of entries, since `toJSON` would lose a key such as `__proto__`. */
export function saveState(node: unknown): unknown {
  if (typeof node !== "object") return node;
  if (node instanceof MapSchema) return [...node].map(([key, value]: unknown[]) => [key, saveEntry(value)]);
  if (node instanceof ArraySchema) return node.map(saveState);
  const saved: Record<string, unknown> = {};
  for (const name in fieldsOf(node as Schema)) saved[name] = saveState(valuesOf(node as Schema)[name]);
  return saved;
}

/** A new node of each class, which has its defaults. */
const defaultsByClass = new WeakMap<object, Record<string, unknown>>();

/** A map's entries are many, and mostly blank. A field that is "", 0 or false by default is left out while it is so. */
function saveEntry(node: unknown): unknown {
  if (!(node instanceof Schema)) return node;
  const kind = node.constructor as SchemaClass;
  const defaults = defaultsByClass.get(kind) ?? valuesOf(new kind());
  defaultsByClass.set(kind, defaults);
  const saved: Record<string, unknown> = {};
  for (const name in fieldsOf(node)) {
    const value = valuesOf(node)[name];
    if (value || value !== defaults[name]) saved[name] = saveState(value);
  }
  return saved;
}

/** Fills a tree from `saveState`'s data, and throws where that does not fit. A missing field keeps its default. */
export function loadState(node: Schema, saved: unknown): Schema {
  const fields = fieldsOf(node);
  for (const [name, value] of Object.entries(savedObject.parse(saved))) {
    const type = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (!type) throw new Error(`The state has no field ${name}`);
    valuesOf(node)[name] = loadField(type, value, valuesOf(node)[name]);
  }
  return node;
}

function loadField(type: FieldType, saved: unknown, present?: unknown): unknown {
  if (type === "string") return z.string().parse(saved);
  if (type === "boolean") return z.boolean().parse(saved);
  if (typeof type === "string") return z.number().parse(saved);
  if (typeof type === "function") return loadState(present instanceof Schema ? present : new type(), saved);
  if ("array" in type) {
    // The array that is there is filled, since it may be of a subclass.
    const array = present as ArraySchema<unknown>;
    array.clear();
    array.push(...savedArray.parse(saved).map((item) => loadField(type.array, item)));
    return array;
  }
  const map = present as MapSchema;
  for (const [key, value] of savedMap.parse(saved)) map.set(key, loadField(type.map, value));
  return map;
}
