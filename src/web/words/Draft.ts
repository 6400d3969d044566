import { signal } from "@preact/signals";
import { MAX_BOARD_INDEX, WORDS_IN_SET } from "../../protocol/words.ts";
import { builtInWords, type BuiltInSet } from "../../words/builtIn.ts";
import { addWords, layOut, type DraftSet, type DraftWord } from "../../words/wordSet.ts";
import { loadLabels } from "./loadLabels.ts";
import { shrinkPhoto } from "./photos.ts";
import type { OfferedBoard } from "./readerWorker.ts";
import { loadSuggestions } from "./suggestions.ts";

/** The set that the teacher is editing. */
export class Draft {
  readonly set;
  /** The set before words were last added, removed or replaced. */
  readonly before = signal<DraftSet | undefined>(undefined);

  constructor(set: DraftSet) {
    this.set = signal(set);
  }

  get room(): number {
    return WORDS_IN_SET.max - this.set.value.words.length;
  }

  change(change: Partial<DraftSet>): void {
    this.set.value = { ...this.set.value, ...change };
    this.before.value = undefined;
  }

  changeWithUndo(change: Partial<DraftSet>): void {
    const before = this.set.value;
    this.change(change);
    this.before.value = before;
  }

  undo(): void {
    this.set.value = this.before.value ?? this.set.value;
    this.before.value = undefined;
  }

  changeWord(index: number, change: Partial<DraftWord>): void {
    this.change({
      words: this.set.value.words.map((word, at) =>
        at === index ? { ...word, ...change, follows: undefined } : word,
      ),
    });
  }

  /** Every word keeps the place that it is shown in, but for this one and the one that it changes places with. */
  moveWord(index: number, rows: number, columns: number): void {
    const words = this.set.value.words.map((word) => ({ ...word }));
    for (const [row, cells] of layOut(words).entries())
      cells.forEach((word, column) => word && Object.assign(word, { row, column }));
    const { row = 0, column = 0 } = words[index] ?? {};
    const to = { row: row + rows, column: column + columns };
    if (Object.values(to).some((place) => place < 0 || place > MAX_BOARD_INDEX)) return;
    const displaced = words.find((word) => word.row === to.row && word.column === to.column);
    Object.assign(displaced ?? {}, { row, column });
    Object.assign(words[index] ?? {}, to);
    this.change({ words });
  }

  /** Built-in labels and suggested pictures follow the language. What the teacher chose stays as it is. */
  async setLanguage(language: string): Promise<void> {
    const loading = Promise.all([
      loadLabels(this.set.value.language),
      loadLabels(language),
      loadSuggestions(language),
    ]);
    this.change({ language });
    const [from, to, suggest] = await loading;
    const translated = new Map(Object.entries(from).map(([key, label]) => [label, to[key]]));
    const words = this.set.value.words.map((word) => ({
      ...word,
      label: (word.follows === "label" && translated.get(word.label)) || word.label,
      picture: word.follows === "picture" ? suggest(word.label)[0] : word.picture,
    }));
    this.change({ words });
  }

  async addBuiltIn(set: BuiltInSet): Promise<void> {
    const words = builtInWords(set, await loadLabels(this.set.value.language));
    this.#add(words.map(({ label, picture }) => ({ label, picture, follows: "label" })));
  }

  /** Each word gets its own picture, or else a suggested one. Gives the labels whose picture could not be drawn. */
  async addBoard(board: OfferedBoard, onProgress: (share: number) => void): Promise<string[]> {
    const set = this.set.value;
    const { name, language = set.language, verbs = set.verbs } = set.words.length === 0 ? board : set;
    const suggest = await loadSuggestions(language);
    const added: DraftWord[] = [];
    const undrawn: string[] = [];
    for (const { image, emoji, ...word } of board.words) {
      const picture = emoji ?? (image && (await shrinkPhoto(image)));
      if (image && !picture) undrawn.push(word.label);
      // Only a set that we saved has `verbs`, and there a word without a picture is meant to have none.
      if (picture || board.verbs) added.push({ ...word, picture });
      else added.push({ ...word, picture: suggest(word.label)[0], follows: "picture" });
      onProgress(added.length / board.words.length);
    }
    this.#add(added, { name: name || set.name, language, verbs });
    return undrawn;
  }

  #add(added: DraftWord[], more: Partial<DraftSet> = {}): void {
    this.changeWithUndo({ ...more, words: addWords(this.set.value.words, added).slice(0, WORDS_IN_SET.max) });
  }
}
