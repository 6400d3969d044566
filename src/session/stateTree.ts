import { ArraySchema, MapSchema, Metadata, Schema } from "@colyseus/schema";
import { z } from "zod";
import { cached } from "./cached.ts";
import type { Player, SessionState } from "./state.ts";

// Works on the state of any game, by way of its schema's own list of fields.

type SchemaClass = new () => Schema;
type FieldType = string | SchemaClass | { map: FieldType } | { array: FieldType };

/** Kept by class, since every snapshot asks for the fields of every node. */
const fieldsOfClass = cached((kind: SchemaClass) => Metadata.getFields(kind) as Record<string, FieldType>);
const defaultsOfClass = cached((kind: SchemaClass) => valuesOf(new kind()));

const classOf = (node: Schema) => node.constructor as SchemaClass;
const fieldsOf = (node: Schema) => fieldsOfClass(classOf(node));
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
  return saveFields(node as Schema);
}

/** A map's entries are many, and mostly blank, so theirs is the short form. */
function saveEntry(node: unknown): unknown {
  return node instanceof Schema ? saveFields(node, defaultsOfClass(classOf(node))) : node;
}

/** Given the `defaults`, it leaves out a field that is "", 0 or false by default, while it is so. */
function saveFields(node: Schema, defaults?: Record<string, unknown>): Record<string, unknown> {
  const saved: Record<string, unknown> = {};
  for (const name in fieldsOf(node)) {
    const value = valuesOf(node)[name];
    if (value || !defaults || value !== defaults[name]) saved[name] = saveState(value);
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
