import type { z } from "zod";

type Fields = Record<string, unknown>;

/** Each field's name, with what it reads as when it is missing. */
const defaultsBySchema = new WeakMap<z.ZodObject, [string, unknown][]>();

function defaultsOf(schema: z.ZodObject): [string, unknown][] {
  const defaults =
    defaultsBySchema.get(schema) ??
    Object.entries<z.ZodType>(schema.shape).map(([name, field]) => [name, field.safeParse(undefined).data]);
  defaultsBySchema.set(schema, defaults);
  return defaults;
}

/**
 * The fields that `schema` names, neither checked nor copied, for what is written out again and again.
 * A field that has its default is left out, which makes the defaults part of the stored format.
 */
export function savedFields<Saved extends z.ZodObject>(schema: Saved, data: object): z.input<Saved> {
  const saved: Fields = {};
  for (const [name, fallback] of defaultsOf(schema)) {
    const value = (data as Fields)[name];
    if (!isSame(value, fallback)) saved[name] = value;
  }
  return saved as z.input<Saved>;
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

function isSame(value: unknown, other: unknown): boolean {
  if (!isObject(value) || !isObject(other)) return value === other;
  const names = Object.keys(other);
  return (
    names.length === Object.keys(value).length && names.every((name) => isSame(value[name], other[name]))
  );
}
