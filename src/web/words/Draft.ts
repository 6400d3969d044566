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
  }

  changeWithUndo(change: Partial<DraftSet>): void {
    this.before.value = this.set.value;
    this.change(change);
  }

  undo(): void {
    this.set.value = this.before.value ?? this.set.value;
    this.before.value = undefined;
  }

  changeWord(index: number, change: Partial<DraftWord>): void {
    this.change({
      words: this.set.value.words.map((word, at) => (at === index ? { ...word, ...change } : word)),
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

  /** Built-in words follow the language. The teacher's own stay as they are. */
  async setLanguage(language: string): Promise<void> {
    const labels = Promise.all([loadLabels(this.set.value.language), loadLabels(language)]);
    this.change({ language });
    const [from, to] = await labels;
    const translated = new Map(Object.entries(from).map(([key, label]) => [label, to[key]]));
    const translate = (word: DraftWord) => ({
      ...word,
      label: (word.builtIn && translated.get(word.label)) || word.label,
    });
    this.change({ words: this.set.value.words.map(translate) });
  }

  async addBuiltIn(set: BuiltInSet): Promise<void> {
    const words = builtInWords(set, await loadLabels(this.set.value.language));
    this.#add(words.map(({ label, picture }) => ({ label, picture, builtIn: true })));
  }

  /** Each word gets its own picture, or else a suggested one. Gives the labels whose picture could not be drawn. */
  async addBoard(
    { words, name, language, verbs }: OfferedBoard,
    onProgress: (share: number) => void,
  ): Promise<string[]> {
    const suggest = await loadSuggestions(this.set.value.language);
    const added: DraftWord[] = [];
    const undrawn: string[] = [];
    for (const { image, emoji, ...word } of words) {
      const photo = image && (await shrinkPhoto(image));
      if (image && !photo) undrawn.push(word.label);
      // Only a set that we saved has `verbs`, and there a word without a picture is meant to have none.
      added.push({ ...word, picture: emoji ?? photo ?? (verbs ? undefined : suggest(word.label)[0]) });
      onProgress(added.length / words.length);
    }
    const isFirst = this.set.value.words.length === 0;
    this.#add(added);
    if (isFirst)
      this.change({ ...(name && { name }), ...(language && { language }), ...(verbs && { verbs }) });
    return undrawn;
  }

  #add(words: DraftWord[]): void {
    this.changeWithUndo({ words: addWords(this.set.value.words, words).slice(0, WORDS_IN_SET.max) });
  }
}
