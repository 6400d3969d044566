import { createRequire } from "node:module";
import path from "node:path";
import { emojiNames } from "./emoji-names.js";
import { WEB } from "./layout.js";
import { languagesIn } from "./plugins.js";

const require = createRequire(import.meta.url);

const SKIN_TONE = /1f3f[b-f]/;

/**
 * Every emoji's picture as a file of the site, by its path: `emoji/1f34e.svg` is the red apple.
 * src/web/words/pictureUrl.ts forms the same names. Skin tones would triple the size, and are left out.
 */
function emojiPictures() {
  const { icons, aliases, width = 32, height = 32 } = require("@iconify-json/fluent-emoji-flat/icons.json");
  const names = require("@iconify-json/fluent-emoji-flat/chars.json");
  const files = new Map();
  for (const [codes, name] of Object.entries(names)) {
    if (SKIN_TONE.test(codes)) continue;
    const icon = icons[name] ?? icons[aliases[name].parent];
    const box = `0 0 ${icon.width ?? width} ${icon.height ?? height}`;
    files.set(
      `emoji/${codes.replace(/\b0+/g, "")}.svg`,
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}">${icon.body}</svg>`,
    );
  }
  return files;
}

/** The pictures, and each language's names of them, from which the editor suggests a word's picture. */
export function emojiFiles() {
  const files = emojiPictures();
  const hasPicture = (emoji) =>
    /\p{Extended_Pictographic}/u.test(emoji) &&
    files.has(`emoji/${Array.from(emoji, (sign) => sign.codePointAt(0).toString(16)).join("-")}.svg`);
  for (const language of languagesIn(path.join(WEB, "locales")))
    files.set(`emoji-names/${language}.json`, JSON.stringify(emojiNames(language, hasPicture)));
  return files;
}
