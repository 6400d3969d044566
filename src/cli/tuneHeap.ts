import { setFlagsFromString } from "node:v8";

/**
 * V8 sizes its heap by the machine's memory, and on a large one gives 100 rooms over 350 MB. A step's garbage
 * is small and short-lived, so the young generation can stay as it starts, and one thread can collect it.
 * The old one is collected once it has grown by three fifths. V8 would wait for up to four times its size, and much
 * sooner would stall a busy process every few seconds.
 */
export function tuneHeap(): void {
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--no-parallel-scavenge");
  setFlagsFromString("--heap-growing-percent=60");
}
