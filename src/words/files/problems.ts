import { FILE_LIMITS, inMegabytes } from "./limits.ts";

/** Why a whole file is refused. The page has its own text for each, in every language. */
const REFUSALS = {
  empty: "The file has no words.",
  unknown: "The file is not Open Board Format, AsTeRICS Grid or a list of words.",
  document: "The file is a document or a spreadsheet. Save it as CSV or as plain text.",
  brokenJson: "The file is JSON that is damaged or cut short.",
  brokenArchive: "The archive is damaged or cut short.",
  locked: "The archive is locked with a password.",
  noBoards: "The archive has no board in Open Board Format or from AsTeRICS Grid.",
  tooBig: "The file is larger than {limit} MB.",
  listTooBig: "The list is larger than {limit} MB.",
  tooManyBoards: "The file has more than {limit} boards.",
  unpacksTooBig: "The archive unpacks to more than {limit} MB.",
  wrongSize: "The archive unpacks to more than the size that it states.",
};
export type FileRefusal = keyof typeof REFUSALS;

export const LIMIT_OF: Partial<Record<FileRefusal, number>> = {
  tooBig: inMegabytes(FILE_LIMITS.bytes),
  listTooBig: inMegabytes(FILE_LIMITS.listBytes),
  tooManyBoards: FILE_LIMITS.boards,
  unpacksTooBig: inMegabytes(FILE_LIMITS.unpackedBytes),
};

export class UnreadableFile extends Error {
  constructor(readonly refusal: FileRefusal) {
    super(REFUSALS[refusal].replace("{limit}", String(LIMIT_OF[refusal])));
  }
}

/** Why a part of a file is left out. */
const SKIPS = {
  board: "the board is missing, damaged or too large",
  button: "a button of this board is missing or damaged",
  longLabel: "the label is too long",
  longSay: "the spoken text is too long, so the label is spoken",
  noLabel: "the row has no label",
  picture: "the picture is missing or is of no kind that can be used",
};

export interface Skipped {
  reason: keyof typeof SKIPS;
  /** The name of the board or the word. */
  what: string;
}

export function describeSkipped({ reason, what }: Skipped): string {
  return `"${what}": ${SKIPS[reason]}`;
}
