import { wordSet } from "../../protocol/words.ts";
import { cleanText } from "../wordSet.ts";
import { repairText } from "./decodeText.ts";
import { fieldsOf, inlineImage, isSameLanguage, itemsOf, type Fields } from "./json.ts";
import type { FoundWord, Reading } from "./Reading.ts";

/** A backup has `grids`. Older files are a list of grids, or a single one. */
function gridsIn(json: unknown): unknown[] {
  const { grids = json } = fieldsOf(json);
  return Array.isArray(grids) ? grids : [grids];
}

const isGrid = (grid: unknown) => Array.isArray(fieldsOf(grid).gridElements);
const cellsOf = (grid: Fields) => itemsOf(grid.gridElements).map(fieldsOf);

export function isAstericsGrid(json: unknown): boolean {
  return gridsIn(json).some(isGrid);
}

/** The languages of the file's labels: the wanted one first, and then the most used. */
function rankLanguages(grids: Fields[], wanted: string): string[] {
  const counts = new Map<string, number>();
  for (const { label } of grids.flatMap((grid) => [grid, ...cellsOf(grid)])) {
    for (const [tag, text] of Object.entries(fieldsOf(label))) {
      if (text) counts.set(tag, (counts.get(tag) ?? 0) + 1);
    }
  }
  const fit = (tag: string) =>
    Number(isSameLanguage(tag, wanted)) + Number(tag.toLowerCase() === wanted.toLowerCase());
  return [...counts].sort(([a, ofA], [b, ofB]) => fit(b) - fit(a) || ofB - ofA).map(([tag]) => tag);
}

/** A text is a string, or a map by language. */
function inLanguage(text: unknown, tag = ""): string {
  return cleanText(repairText(typeof text === "object" ? fieldsOf(text)[tag] : text));
}

function languageOf(text: unknown, languages: string[]): string | undefined {
  return languages.find((tag) => inLanguage(text, tag) !== "");
}

function wordOf(cell: Fields, languages: string[]): FoundWord {
  const tag = languageOf(cell.label, languages);
  const custom = itemsOf(cell.actions)
    .map(fieldsOf)
    .find(({ modelName }) => modelName === "GridActionSpeakCustom");
  return {
    label: inLanguage(cell.label, tag),
    say: inLanguage(custom?.speakText, tag) || inLanguage(cell.pronunciation, tag),
    row: cell.y,
    column: cell.x,
    image: inlineImage(fieldsOf(cell.image).data),
  };
}

/** A file of AsTeRICS Grid. Cells of other types collect, predict or show something, and are no words. */
export function readAstericsGrid(json: unknown, reading: Reading): void {
  const { homeGridId, globalGridId } = fieldsOf(fieldsOf(json).metadata);
  const rank = ({ id }: Fields) => (id ? Number(id === globalGridId) - Number(id === homeGridId) : 0);
  const grids = gridsIn(json)
    .map(fieldsOf)
    .sort((a, b) => rank(a) - rank(b));
  const languages = rankLanguages(grids, reading.language);
  for (const grid of grids) {
    const name = inLanguage(grid.label, languageOf(grid.label, languages));
    if (!isGrid(grid)) {
      reading.skip("board", name);
      continue;
    }
    const words = cellsOf(grid)
      .filter(({ hidden, type }) => hidden !== true && (!type || type === "ELEMENT_TYPE_NORMAL"))
      .map((cell) => wordOf(cell, languages));
    const placeOf = ({ row, column }: FoundWord) =>
      typeof row === "number" && typeof column === "number" ? row * 1e6 + column : Number.MAX_VALUE;
    const board = reading.addBoard(
      name,
      words.sort((a, b) => placeOf(a) - placeOf(b)),
    );
    const used = languages.find((tag) => cellsOf(grid).some(({ label }) => fieldsOf(label)[tag]));
    board.language = wordSet.shape.language.safeParse(used).data;
  }
}
