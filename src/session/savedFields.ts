import type { z } from "zod";

type Fields = Record<string, unknown>;

interface Field {
  name: string;
  schema: z.ZodType;
  /** What it reads as when it is missing. */
  fallback: unknown;
}

const fieldsBySchema = new WeakMap<z.ZodObject, Field[]>();

function fieldsOf(object: z.ZodObject): Field[] {
  const fields =
    fieldsBySchema.get(object) ??
    Object.entries<z.ZodType>(object.shape).map(([name, schema]) => {
      return { name, schema, fallback: schema.safeParse(undefined).data };
    });
  fieldsBySchema.set(object, fields);
  return fields;
}

/**
 * A copy of the fields that `object` names. Every playing session is written out again and again, so a field that
 * has its default is left out. That makes the defaults part of the stored format.
 */
export function savedFields<Saved extends z.ZodObject>(object: Saved, data: object): z.input<Saved> {
  const saved: Fields = {};
  for (const { name, schema, fallback } of fieldsOf(object)) {
    const value = (data as Fields)[name];
    if (!isSame(value, fallback)) saved[name] = isObject(value) ? schema.parse(value) : value;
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
