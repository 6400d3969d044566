import { setImmediate as yieldToEventLoop } from "node:timers/promises";

const SLICE_MS = 1;
/** On a thread that has no time to spare, each pause is long. The slices then grow, or saving would fall behind. */
const SLICE_PER_PAUSE = 0.15;

/** Like `map`, for long work on the thread that steps the games: after each millisecond, a step that is due goes first. */
export async function mapInSlices<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let sliceEnd = performance.now() + SLICE_MS;
  for (const item of items) {
    const pausedAt = performance.now();
    if (pausedAt > sliceEnd) {
      await yieldToEventLoop();
      const now = performance.now();
      sliceEnd = now + Math.max(SLICE_MS, (now - pausedAt) * SLICE_PER_PAUSE);
    }
    results.push(work(item));
  }
  return results;
}
