import type { z } from "zod";
import { cached } from "./cached.ts";

type Fields = Record<string, unknown>;

/** Each field's name, with what it reads as when it is missing. */
const defaultsOf = cached((schema: z.ZodObject) =>
  Object.entries<z.ZodType>(schema.shape).map(
    ([name, field]) => [name, field.safeParse(undefined).data] as const,
  ),
);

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
