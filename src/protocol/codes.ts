import { CODE_LENGTH } from "./bounds.ts";

const CODE_FORM = new RegExp(`^[A-Z0-9]{${CODE_LENGTH}}$`);

/** A code as someone typed it, in its own spelling. */
export function normalizeCode(typed: string): string {
  return typed.trim().toUpperCase();
}

export function isCode(code: string): boolean {
  return CODE_FORM.test(code);
}
