import type { Preferences } from "./Preferences.ts";

/** Drops a press that comes too soon after the last one that counted, as a tremor or a bouncing switch gives. */
export class RepeatFilter {
  #acceptedAt = -Infinity;

  constructor(private readonly preferences: Preferences) {
    // Scanning and dwell click from script, and have been through their own waits.
    const filterClick = (event: MouseEvent) => {
      const onButton = event.target instanceof Element && event.target.closest("button");
      if (!event.isTrusted || !onButton || this.accepts()) return;
      event.preventDefault();
      event.stopPropagation();
    };
    // A held Enter would click its button thirty times a second.
    const filterHeldKey = (event: KeyboardEvent) => {
      if (event.repeat && event.key === "Enter") event.preventDefault();
    };
    addEventListener("click", filterClick, { capture: true });
    addEventListener("keydown", filterHeldKey, { capture: true });
  }

  accepts(): boolean {
    const now = performance.now();
    if (now - this.#acceptedAt < this.preferences.now.repeatMs) return false;
    this.#acceptedAt = now;
    return true;
  }
}
