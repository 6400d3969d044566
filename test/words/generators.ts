import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { cleanText } from "../../src/words/wordSet.ts";

/** Labels that have tripped programs up: markup, formulas, separators, other scripts, names of properties. */
const AWKWARD = [
  "<b>Zoë</b>",
  "=1+1",
  'a "b"',
  "yes, please",
  "a;b",
  "__proto__",
  "تفاحة",
  "苹果",
  "🍎",
  "it’s",
];

export const labels = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "grapheme", minLength: 1, maxLength: 8 }))
  .map(cleanText)
  .filter((label) => label !== "" && Array.from(label).length <= 40);

export const sentences = fc
  .array(fc.oneof(labels, fc.string({ unit: "binary", maxLength: 8 }), fc.constantFrom("apples", "left")))
  .map((parts) => parts.join(" "));

/** Sets as the editor holds them. Their words have distinct places, or none. */
export const draftSets = fc.record({
  name: labels,
  language: fc.constantFrom("en", "es", "de", "ar"),
  verbs: fc.record({ freeze: labels, grow: labels, burn: labels }, { requiredKeys: [] }),
  words: fc
    .uniqueArray(
      fc.record(
        { label: labels, say: labels, picture: fc.constantFrom("🍎", "🐕", "🍄‍🟫"), place: fc.nat(130) },
        { requiredKeys: ["label", "place"] },
      ),
      { minLength: 2, maxLength: 112, selector: ({ place }) => place },
    )
    .map((words) =>
      words
        .sort((a, b) => a.place - b.place)
        .map(({ place, say, ...word }) => ({
          ...word,
          ...(say && say !== word.label && { say }),
          ...(place < 112 && { row: Math.floor(place / 14), column: place % 14 }),
        })),
    ),
});

export function openBoard(name, rows, extra = {}) {
  const buttons = rows.flat().flatMap((label) => (label ? { id: label, label } : []));
  const grid = { rows: rows.length, columns: rows[0].length, order: rows };
  return { format: "open-board-0.1", id: name, name, buttons, grid, ...extra };
}

export const asFile = (json) => strToU8(typeof json === "string" ? json : JSON.stringify(json));
export const asZip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, json]) => [path, asFile(json)])));

const anything = fc.jsonValue({ maxDepth: 1 });
const maybe = (arbitrary) => fc.oneof({ arbitrary, weight: 6 }, anything);
const loose = (fields) =>
  maybe(
    fc.record(Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, maybe(value)])), {
      requiredKeys: Object.keys(fields).slice(0, 1),
    }),
  );
const id = fc.nat(4);

const boardsGoneWrong = loose({
  buttons: fc.array(loose({ label: labels, id, vocalization: labels, image_id: id, hidden: fc.boolean() })),
  grid: loose({ order: fc.array(maybe(fc.array(maybe(id)))) }),
  images: fc.array(loose({ id, data: fc.constant("data:image/png;base64,AAAA"), path: labels })),
  strings: anything,
});

const gridsGoneWrong = loose({
  grids: fc.array(
    loose({
      gridElements: fc.array(loose({ label: loose({ en: labels }), x: id, y: id, actions: anything })),
      label: labels,
    }),
  ),
  metadata: anything,
});

const wholeFiles = fc.oneof(
  boardsGoneWrong.map(asFile),
  gridsGoneWrong.map(asFile),
  fc
    .record({
      "manifest.json": loose({ root: fc.constant("a.obf"), paths: anything }),
      "a.obf": boardsGoneWrong,
    })
    .map(asZip),
  fc
    .array(fc.oneof(labels, fc.constantFrom("label", "say", "picture", ",", ";", "\t", '"', "\n", "\r\n")))
    .map((parts) => asFile(parts.join(""))),
  fc.uint8Array(),
);

/** Files of every kind with values of the wrong types. Some have changed bytes, or are cut short. */
export const damagedFiles = fc
  .tuple(wholeFiles, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 }), fc.nat(9), fc.nat())
  .map(([whole, changes, chance, cut]) => {
    const file = whole.slice(0, chance === 0 ? cut % (whole.length + 1) : undefined);
    if (chance < 4) for (const [at, byte] of changes) file[at % file.length] = byte;
    return file;
  });
