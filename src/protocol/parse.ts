import type { z } from "zod";
import { commandPayloads, type Command, type CommandType } from "./commands.ts";
import { Refusal } from "./errors.ts";

/** Checks what a client sent. A refusal names the first field that is wrong. */
export function parse<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  subject: string,
): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = issue?.path.join(".") || "payload";
  throw new Refusal("INVALID_MESSAGE", `${subject}: ${field}: ${issue?.message ?? "invalid"}`);
}

export function parseCommand(type: unknown, payload: unknown): Command {
  if (!isKeyOf(commandPayloads, type)) throw unknownType(type);
  // The table pairs each type with its payload, which the compiler cannot follow through a union.
  return {
    type,
    payload: parse(commandPayloads[type satisfies CommandType], payload ?? {}, type),
  } as Command;
}

export function isKeyOf<Table extends object>(table: Table, key: unknown): key is keyof Table {
  return typeof key === "string" && Object.hasOwn(table, key);
}

export function unknownType(type: unknown): Refusal {
  const shown = typeof type === "string" ? JSON.stringify(type.slice(0, 64)) : "(it must be a string)";
  return new Refusal("INVALID_MESSAGE", `Unknown message type ${shown}`);
}
