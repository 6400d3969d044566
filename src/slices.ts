import { setImmediate as yieldToEventLoop } from "node:timers/promises";

const SLICE_MS = 1;

/** Like `map`, for long work on the thread that steps the games: after each millisecond, a step that is due goes first. */
export async function mapInSlices<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let sliceEnd = performance.now() + SLICE_MS;
  for (const item of items) {
    if (performance.now() > sliceEnd) {
      await yieldToEventLoop();
      sliceEnd = performance.now() + SLICE_MS;
    }
    results.push(work(item));
  }
  return results;
}

/** The same text as `JSON.stringify(items)`. */
export async function jsonInSlices(items: object[]): Promise<string> {
  return `[${(await mapInSlices(items, (item) => JSON.stringify(item))).join()}]`;
}
