import { parse } from "csv-parse/browser/esm/sync";
import { isEmojiText } from "../wordSet.ts";
import type { FoundWord, Reading } from "./Reading.ts";

const SEPARATORS = ["\t", ";", ",", "|"];
const LINE_ENDS = ["\r\n", "\n", "\r"];
/** How far down a header is looked for, in lines that are not empty. */
const HEADER_WITHIN = 20;

/** Excel may name its separator in the first line, and text from a chat may come in a fence. */
const NOT_CONTENT = /^("?sep=.?"?|```\w*)\s*$/;
const BULLET = /^\s*(?:[-*•]|\d+[.)])\s+/;

const HEADINGS = {
  label: /^(labels?|words?|etiqueta|palabras?|wort|wörter|beschriftung|(ال)?كلمة)$/i,
  say: /^(say|spoken|vocalization|decir|sagen|gesprochen|(ال)?نطق)$/i,
  picture: /^(pictures?|image|emoji|imagen|bild|(ال)?صورة)$/i,
};

function parseRows(text: string, delimiter: string): string[][] {
  const options = { delimiter, record_delimiter: LINE_ENDS, relax_column_count: true, trim: true };
  try {
    return parse(text, { ...options, relax_quotes: true });
  } catch {
    // A stray quote is a part of its own line's text, and must not swallow the lines below.
    const lines = text.split(/\r\n?|\n/);
    if (lines.length > 1) return lines.flatMap((line) => parseRows(line, delimiter));
    return parse(text, { ...options, quote: false });
  }
}

function columnsOf(cells: string[]) {
  const find = (heading: RegExp) => cells.findIndex((cell) => heading.test(cell.trim()));
  return { label: find(HEADINGS.label), say: find(HEADINGS.say), picture: find(HEADINGS.picture) };
}

/** "word" and "label" are words too, so on their own they are a header only at the very top. */
function isHeader(cells: string[], index: number): boolean {
  const { label, say, picture } = columnsOf(cells);
  if (label < 0) return say >= 0 && picture >= 0;
  if (say >= 0 || picture >= 0) return true;
  return /^label$/i.test(cells[label] ?? "") ? index < 3 : index === 0 && cells.length > 1;
}

function findHeader(lines: string[]): { line: string; separator: string; cells: string[] } | undefined {
  for (const [index, line] of lines.slice(0, HEADER_WITHIN).entries()) {
    for (const separator of SEPARATORS) {
      const [cells = []] = parseRows(line, separator);
      if (isHeader(cells, index)) return { line, separator, cells };
    }
  }
  return undefined;
}

function readTable(rows: string[][], header: string[], reading: Reading): FoundWord[] {
  const { label, say, picture } = columnsOf(header);
  return rows.flatMap((cells) => {
    const filled = cells.filter((cell) => cell.trim() !== "");
    if (filled.length === 0 || cells.join() === header.join()) return [];
    const text = cells[label]?.trim() || cells[say]?.trim();
    if (!text) reading.skip("noLabel", filled.join(" "));
    return { label: text, say: cells[say], emoji: cells[picture]?.trim() };
  });
}

/** One word a line, or all in one line. Where every line has columns, they are a label, a text to say and an emoji. */
function readPlainList(lines: string[]): FoundWord[] {
  if (lines.length === 1) {
    const [line = ""] = lines;
    const separator = [...SEPARATORS, "،"].find((sign) => line.includes(sign)) ?? "\t";
    return parseRows(line, separator).flatMap((cells) => cells.map((label) => ({ label })));
  }
  // A comma before a space is a part of a phrase, as in "yes, please".
  const separator = SEPARATORS.find((sign) =>
    lines.every((line) => line.replaceAll(", ", "").includes(sign)),
  );
  return lines.map((line) => {
    const cells = (parseRows(line, separator ?? "\t")[0] ?? []).filter((cell) => cell !== "");
    const emoji = cells.length > 1 ? cells.find(isEmojiText) : undefined;
    const [label, say] = cells.filter((cell) => cell !== emoji);
    return { label, say, emoji };
  });
}

/** A list that is typed, pasted, or saved from a spreadsheet. */
export function readList(text: string, reading: Reading): void {
  const allLines = text.split(/\r\n?|\n/).filter((line) => !NOT_CONTENT.test(line));
  // Spreadsheets write an empty row as separators alone.
  const lines = allLines.filter((line) => /[^\s,;"]/.test(line));
  const header = findHeader(lines);
  if (!header) {
    const hasBullets = lines.every((line) => BULLET.test(line));
    reading.addBoard("", readPlainList(hasBullets ? lines.map((line) => line.replace(BULLET, "")) : lines));
    return;
  }
  const body = allLines.slice(allLines.indexOf(header.line) + 1).join("\n");
  reading.addBoard("", readTable(parseRows(body, header.separator), header.cells, reading));
}
