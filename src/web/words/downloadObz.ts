import { writeObz, type Png } from "../../words/files/writeObz.ts";
import type { DraftSet } from "../../words/wordSet.ts";
import { saveFile } from "../saveFile.ts";
import { bytesOf, redraw } from "./photos.ts";
import { pictureUrl } from "./pictureUrl.ts";

/** Every picture goes along as a PNG, which all AAC programs show. An emoji that we have no picture of has none. */
export async function downloadObz(set: DraftSet): Promise<void> {
  const pngs = new Map<string, Png>();
  for (const { picture } of set.words) {
    const canvas = picture && (await redraw(pictureUrl(picture)).catch(() => undefined));
    if (canvas)
      pngs.set(picture, { bytes: bytesOf(canvas.toDataURL()), width: canvas.width, height: canvas.height });
  }
  saveFile(`${set.name}.obz`, new Blob([writeObz(set, pngs)], { type: "application/octet-stream" }));
}
