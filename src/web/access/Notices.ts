import { signal } from "@preact/signals";

const SHOWN_MS = 6000;

/** What the page tells without taking the focus. */
export class Notices {
  readonly shown = signal("");
  /** Each line has its own key, so that the same words are read twice. */
  readonly forScreenReader = signal<{ key: number; text: string }[]>([]);
  #timer?: number;

  show(text: string): void {
    this.shown.value = text;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => (this.shown.value = ""), SHOWN_MS);
  }

  tellScreenReader(text: string): void {
    const recent = this.forScreenReader.peek().slice(-3);
    this.forScreenReader.value = [...recent, { key: (recent.at(-1)?.key ?? 0) + 1, text }];
  }
}
