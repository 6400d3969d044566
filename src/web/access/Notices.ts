import { signal } from "@preact/signals";

const SHOWN_MS = 6000;

/** What the page tells without taking the focus. */
export class Notices {
  readonly shown = signal("");
  /** For screen readers alone. Each line has its own key, so that the same words are read twice. */
  readonly whispered = signal<{ key: number; text: string }[]>([]);
  #timer?: number;

  show(text: string): void {
    this.shown.value = text;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => (this.shown.value = ""), SHOWN_MS);
  }

  whisper(text: string): void {
    const recent = this.whispered.peek().slice(-3);
    this.whispered.value = [...recent, { key: (recent.at(-1)?.key ?? 0) + 1, text }];
  }
}
