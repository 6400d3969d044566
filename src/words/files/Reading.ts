import { MAX_BOARD_INDEX, MAX_LABEL_LENGTH, MAX_SAY_LENGTH } from "../../protocol/words.ts";
import { cleanText, isEmojiText, lengthOf, type Verbs } from "../wordSet.ts";
import { FILE_LIMITS } from "./limits.ts";
import { UnreadableFile, type Skipped } from "./problems.ts";

export interface FileWord {
  label: string;
  say?: string;
  row?: number;
  column?: number;
  emoji?: string;
  /** Unpacks the picture that the file holds for this word. It may throw. */
  image?: () => Uint8Array<ArrayBuffer>;
}

export interface Board {
  name: string;
  words: FileWord[];
  /** Only where it can be trusted: other programs' Open Board files often state a wrong one. */
  language?: string;
  /** Only a board that we saved has these. */
  verbs?: Verbs;
}

/** A word as a file has it, before any check. */
export type FoundWord = { [Key in Exclude<keyof FileWord, "image">]?: unknown } & Pick<FileWord, "image">;

const isIndex = (value: unknown): value is number =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) <= MAX_BOARD_INDEX;

/** What has been read of one file. Every kind of file adds its boards here, so all get the same checks. */
export class Reading {
  readonly boards: Board[] = [];
  readonly skipped: Skipped[] = [];

  /** `language` chooses among a label's translations. */
  constructor(readonly language = "en") {}

  skip(reason: Skipped["reason"], what: string): void {
    const start = Array.from(cleanText(what.slice(0, 4 * MAX_SAY_LENGTH))).slice(0, MAX_SAY_LENGTH);
    this.skipped.push({ reason, what: start.join("") });
  }

  addBoard(name: unknown, found: FoundWord[]): Board {
    if (this.boards.length >= FILE_LIMITS.boards) throw new UnreadableFile("tooManyBoards");
    const places = new Set<string>();
    const board = { name: cleanText(name), words: found.flatMap((word) => this.#check(word, places) ?? []) };
    this.boards.push(board);
    return board;
  }

  #check({ row, column, emoji, image, ...found }: FoundWord, places: Set<string>): FileWord | undefined {
    const label = cleanText(found.label);
    const say = cleanText(found.say);
    if (label === "") return undefined;
    if (lengthOf(label) > MAX_LABEL_LENGTH) {
      this.skip("longLabel", label);
      return undefined;
    }
    const word: FileWord = { label };
    if (lengthOf(say) > MAX_SAY_LENGTH) this.skip("longSay", label);
    else if (say !== "" && say !== label) word.say = say;
    if (isIndex(row) && isIndex(column) && !places.has(`${row} ${column}`)) {
      places.add(`${row} ${column}`);
      Object.assign(word, { row, column });
    }
    if (typeof emoji === "string" && isEmojiText(emoji)) word.emoji = emoji;
    else if (emoji) this.skip("picture", label);
    else if (image) word.image = image;
    return word;
  }
}
