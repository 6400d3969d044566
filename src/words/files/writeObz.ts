import { strToU8, zipSync } from "fflate";
import { cleanVerbs, isEmojiText, layOut, withIds, type DraftSet } from "../wordSet.ts";

const FORMAT = "open-board-0.1";
const BOARD = { id: "board", path: "board.obf" };

export interface Png {
  bytes: Uint8Array;
  width: number;
  height: number;
}

/**
 * A set as an Open Board Format archive. `pngs` has the words' pictures, by their `picture`.
 * The `ext_hippo_` fields keep what the format has no place for, so the set reads back the same.
 */
export function writeObz(set: DraftSet, pngs: ReadonlyMap<string, Png>): Uint8Array<ArrayBuffer> {
  const words = withIds(set.words);
  const images = words.flatMap(({ id, picture = "" }) => {
    const png = pngs.get(picture);
    return png ? { id, path: `images/${id}.png`, content_type: "image/png", ...png } : [];
  });
  const order = layOut(words).map((row) => row.map((word) => word?.id ?? null));
  const board = {
    format: FORMAT,
    id: BOARD.id,
    locale: set.language,
    name: set.name,
    description_html: "A word set from Hungry Hippos",
    buttons: words.map(({ id, label, say, picture = "", row }) => ({
      id,
      label,
      vocalization: say,
      image_id: pngs.has(picture) ? id : undefined,
      ext_hippo_emoji: isEmojiText(picture) ? picture : undefined,
      ext_hippo_unplaced: row === undefined ? true : undefined,
    })),
    grid: { rows: order.length, columns: order[0]?.length ?? 0, order },
    images: images.map(({ bytes, ...image }) => image),
    sounds: [],
    ext_hippo_verbs: cleanVerbs(set.verbs),
  };
  const paths = {
    boards: { [BOARD.id]: BOARD.path },
    images: Object.fromEntries(images.map(({ id, path }) => [id, path])),
  };
  return zipSync({
    "manifest.json": strToU8(JSON.stringify({ format: FORMAT, root: BOARD.path, paths })),
    [BOARD.path]: strToU8(JSON.stringify(board)),
    ...Object.fromEntries(images.map(({ path, bytes }) => [path, [bytes, { level: 0 }]])),
  });
}
