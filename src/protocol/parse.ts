import type { z } from "zod";
import type { Command, MessageTable } from "./commands.ts";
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

/** Reads the text of a frame from an old page. */
export function parseJsonFrame(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal("INVALID_MESSAGE", "The frame is not JSON");
  }
}

/** The one way in which a message of any protocol becomes a command. */
export function parseCommand<Table extends MessageTable>(
  table: Table,
  type: unknown,
  payload: unknown,
): Command<Table> {
  const schema = typeof type === "string" && Object.hasOwn(table, type) ? table[type] : undefined;
  if (!schema) throw unknownType(type);
  // The table pairs each type with its payload, which the compiler cannot follow through a union.
  return { type, payload: parse(schema, payload ?? {}, String(type)) } as Command<Table>;
}

export function unknownType(type: unknown): Refusal {
  const shown = typeof type === "string" ? JSON.stringify(type.slice(0, 64)) : "(it must be a string)";
  return new Refusal("INVALID_MESSAGE", `Unknown message type ${shown}`);
}
