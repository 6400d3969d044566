import { CODE_LENGTH } from "./bounds.ts";

const CODE_FORM = new RegExp(`^[A-Z0-9]{${CODE_LENGTH}}$`);

/** Turns what someone typed into the spelling that codes have. */
export function normalizeCode(typed: string): string {
  return typed.trim().toUpperCase();
}

export function isCode(code: string): boolean {
  return CODE_FORM.test(code);
}
