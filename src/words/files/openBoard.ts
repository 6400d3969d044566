import { wordSet } from "../../protocol/words.ts";
import { cleanText } from "../wordSet.ts";
import { fieldsOf, idOf, inlineImage, isSameLanguage, itemsOf, type Fields } from "./json.ts";
import type { FileWord, FoundWord, Reading } from "./Reading.ts";

/** Finds a picture in the archive round a board, by the id and the path that the board gives. */
export type FindImage = (id: string, path: unknown) => FileWord["image"];

export function isOpenBoard(json: unknown): boolean {
  const { format, buttons, grid, paths } = fieldsOf(json);
  if (typeof format === "string" && format.startsWith("open-board")) return paths === undefined;
  return Array.isArray(buttons) && (grid !== undefined || buttons.some((one) => "label" in fieldsOf(one)));
}

function byId(items: unknown): Map<string | undefined, Fields[]> {
  const found = new Map<string | undefined, Fields[]>();
  for (const item of itemsOf(items).map(fieldsOf)) {
    const namesakes = found.get(idOf(item.id));
    if (namesakes) namesakes.push(item);
    else found.set(idOf(item.id), [item]);
  }
  return found;
}

/** Each button with its place. Buttons that share an id take that id's places in turn. */
function placeButtons(
  board: Fields,
  onMissing: () => void,
): { button: Fields; row?: number; column?: number }[] {
  const buttons = byId(board.buttons);
  const uses = new Map<string, number>();
  const placed = itemsOf(fieldsOf(board.grid).order).flatMap((cells, row) =>
    itemsOf(cells).flatMap((cell, column) => {
      const id = idOf(cell);
      if (!id) return [];
      const turn = uses.get(id) ?? 0;
      uses.set(id, turn + 1);
      const button = buttons.get(id)?.[turn] ?? buttons.get(id)?.at(-1);
      if (!button) onMissing();
      return button ? { button, row, column } : [];
    }),
  );
  const inGrid = new Set(placed.map(({ button }) => button));
  const others = itemsOf(board.buttons).map(fieldsOf);
  return [...placed, ...others.filter((button) => !inGrid.has(button)).map((button) => ({ button }))];
}

/** A board's `strings` translate its texts, or give the texts for keys such as ":hello". */
function translator({ strings, locale }: Fields, language: string): (text: unknown) => unknown {
  const tables = [language, cleanText(locale)].map((wanted) =>
    fieldsOf(Object.entries(fieldsOf(strings)).find(([tag]) => isSameLanguage(tag, wanted))?.[1]),
  );
  return (text) => tables.map((table) => cleanText(table[cleanText(text)])).find(Boolean) ?? text;
}

/** One board in Open Board Format: https://www.openboardformat.org */
export function readOpenBoard(json: unknown, reading: Reading, findImage?: FindImage): void {
  const board = fieldsOf(json);
  const translate = translator(board, reading.language);
  const name = cleanText(translate(board.name)) || cleanText(board.id);
  const images = byId(board.images);

  function imageOf(button: Fields): FileWord["image"] {
    const id = idOf(button.image_id);
    if (id === undefined) return undefined;
    const { data, url, path } = images.get(id)?.[0] ?? {};
    const image = inlineImage(data) ?? inlineImage(url) ?? findImage?.(id, path);
    if (!image && path) reading.skip("picture", cleanText(button.label));
    return image;
  }

  const words = placeButtons(board, () => reading.skip("button", name))
    .filter(({ button }) => button.hidden !== true && button.hidden !== "true")
    .map(({ button, ...place }): FoundWord => ({
      label: cleanText(translate(button.label)) || translate(button.vocalization),
      say: translate(button.vocalization),
      emoji: button.ext_hippo_emoji,
      image: imageOf(button),
      ...(button.ext_hippo_unplaced === true ? {} : place),
    }));
  const added = reading.addBoard(name, words);
  if (board.ext_hippo_verbs === undefined) return;
  const own = wordSet.safeParse({ words: [], verbs: board.ext_hippo_verbs, language: board.locale }).data;
  Object.assign(added, { verbs: own?.verbs, language: own?.language });
}
