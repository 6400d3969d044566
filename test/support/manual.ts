import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

/** The code block of docs/running.md that holds this text. */
export function exampleWith(text: string): string {
  const manual = readFileSync(new URL("../../docs/running.md", import.meta.url), "utf8");
  const blocks = [...manual.matchAll(/^```\w+\r?\n(.*?)^```/gms)].map(([, code]) => code!);
  const example = blocks.find((code) => code.includes(text));
  assert.ok(example, `docs/running.md has an example with ${text}`);
  return example;
}
