import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const SUGGESTIONS = 12;
const ARABIC_VOWELS = /[\u064b-\u0652]/g;

/** Never suggested for a child's word, as a cocktail would be for "drink". A teacher can still paste one. */
const UNSUITABLE = new Set("🍷🍸🍹🍺🍻🥂🥃🍾🍶🚬🔫🔪🗡💣🖕🤬👙💉💊🎰🔞🏩⚰🥴");

const plain = (text) => text.toLowerCase().replace(ARABIC_VOWELS, "");

/** Lower is better: an emoji's own name, then a word of a short name, then one of few keywords. */
function rank(term, name, keywords) {
  if (term === name) return 0;
  const words = name.split(" ");
  return (words.includes(term) ? words.length : 100) + keywords.length / 100;
}

/** From Unicode's CLDR: for each name and keyword of a language, the emoji that it may mean, best first. */
export function emojiNames(language, hasPicture) {
  const { annotations } = require(`cldr-annotations-full/annotations/${language}/annotations.json`);
  const byTerm = new Map();
  for (const [emoji, { tts = [], default: keywords = [] }] of Object.entries(annotations.annotations)) {
    if (!hasPicture(emoji) || UNSUITABLE.has(emoji)) continue;
    const name = plain(tts[0] ?? "");
    for (const term of new Set([name, ...keywords.map(plain)])) {
      if (!byTerm.has(term)) byTerm.set(term, []);
      byTerm.get(term).push({ emoji, rank: rank(term, name, keywords) });
    }
  }
  return Array.from(byTerm, ([term, found]) => [
    term,
    found
      .sort((a, b) => a.rank - b.rank)
      .slice(0, SUGGESTIONS)
      .map(({ emoji }) => emoji),
  ]);
}
