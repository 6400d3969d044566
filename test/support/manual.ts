import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

/** The code block of a page of the manual that holds this text. */
export function exampleWith(text: string, page = "docs/embedding.md"): string {
  const manual = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8");
  const blocks = [...manual.matchAll(/^```\w+\r?\n(.*?)^```/gms)].map(([, code]) => code!);
  const example = blocks.find((code) => code.includes(text));
  assert.ok(example, `${page} has an example with ${text}`);
  return example;
}
