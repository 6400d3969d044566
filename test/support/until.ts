import { setTimeout as delay } from "node:timers/promises";

/** Resolves to the condition's first truthy value. The deadline is generous: it only turns a hang into a message. */
export async function until(condition, what = String(condition), timeoutMs = 15_000) {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (performance.now() > deadline) throw new Error(`Waited ${timeoutMs} ms in vain for: ${what}`);
    await delay(10);
  }
}
