import type { Request } from "express";
import { z } from "zod";
import { HttpError } from "./errors.ts";

export function wholeNumber(min: number, max: number) {
  const error = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .refine((text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max, error)
    .transform(Number);
}

/** Checks a part of the path or the body. `what` names that part in the refusal. */
export function parseInput<Output>(schema: z.ZodType<Output>, value: unknown, what: string): Output {
  const { data, error } = schema.safeParse(value);
  if (error) throw new HttpError("BAD_REQUEST", `${what} ${error.issues[0]?.message ?? "is wrong"}`);
  return data;
}

/** An unknown parameter is refused too: a misspelt filter would otherwise quietly give everything. */
export function parseQuery<Shape extends z.ZodRawShape>(request: Request, shape: Shape) {
  const { query } = request;
  const refuse = (name: string, problem: string) =>
    new HttpError("BAD_REQUEST", `The parameter "${name}" ${problem}`);

  for (const [name, value] of Object.entries(query)) {
    if (!Object.hasOwn(shape, name)) {
      throw refuse(name, `is unknown; this route takes ${Object.keys(shape).join(", ") || "none"}`);
    }
    if (Array.isArray(value)) throw refuse(name, "must be given once");
  }

  const result = z.object(shape).safeParse(query);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const name = String(issue?.path[0]);
  throw refuse(name, issue && name in query ? issue.message : "is missing");
}
