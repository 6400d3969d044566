import { signal } from "@preact/signals";

const UNDO_MS = 5000;
/** The second click of a double click lands on Undo, so that wakes a moment later. */
const UNDO_WAKES_MS = 700;

/** The people whom the host is about to remove. Each removal waits, so that it can be undone. */
export class Removals {
  readonly #waiting = signal<{ name: string; mayUndo: boolean; timers: number[] }[]>([]);

  constructor(private readonly remove: (name: string) => void) {}

  of(name: string): { mayUndo: boolean } | undefined {
    return this.#waiting.value.find((removal) => removal.name === name);
  }

  begin(name: string): void {
    const wake = () => {
      this.#waiting.value = this.#waiting.value.map((each) =>
        each.name === name ? { ...each, mayUndo: true } : each,
      );
    };
    const timers = [
      window.setTimeout(wake, UNDO_WAKES_MS),
      window.setTimeout(() => this.#finish(name), UNDO_MS),
    ];
    this.#waiting.value = [...this.#waiting.value, { name, mayUndo: false, timers }];
  }

  undo(name: string): void {
    for (const timer of this.#waiting.value.find((each) => each.name === name)?.timers ?? [])
      clearTimeout(timer);
    this.#waiting.value = this.#waiting.value.filter((each) => each.name !== name);
  }

  /** For when the page is about to go, or the seats to change. */
  finishAll(): void {
    for (const { name } of this.#waiting.value) this.#finish(name);
  }

  #finish(name: string): void {
    this.undo(name);
    this.remove(name);
  }
}
