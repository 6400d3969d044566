import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import MessageFormat from "@messageformat/core";
import * as esbuild from "esbuild";
import { languagesIn, textsPlugin } from "../../scripts/page/plugins.js";
import { scratchFolder } from "../support/server.ts";

const CATALOGUES = {
  en: { "card.name": "Stars", stars: "{count, plural, one {# star} other {# stars}}", back: "Back" },
  ar: { stars: "{count, plural, zero {zero} one {one} two {two} few {few} many {many} other {other}}" },
};

/** The messages of one language, as the page gets them from `import locales from specifier`. */
async function built(specifier, language) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "locales"));
  for (const [name, messages] of Object.entries(CATALOGUES))
    writeFileSync(join(folder, "locales", `${name}.json`), JSON.stringify(messages));
  const { outputFiles } = await esbuild.build({
    stdin: { contents: `export { default } from "${specifier}";`, resolveDir: folder },
    plugins: [textsPlugin()],
    bundle: true,
    format: "esm",
    write: false,
  });
  const locales = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0]!.text)}`);
  return (await locales.default[language]()).default;
}

describe("a folder of catalogues", () => {
  it("gains a language from its file alone, with that language's plural rules", async () => {
    const { stars } = await built("texts:./locales", "ar");
    const forms = [0, 1, 2, 3, 11, 100].map((count) => stars({ count }));
    assert.deepEqual(forms, ["zero", "one", "two", "few", "many", "other"]);
  });

  it("gives English for a text that a language lacks", async () => {
    assert.equal((await built("texts:./locales", "ar")).back(), "Back");
  });

  it("gives a game's card only its own texts", async () => {
    assert.deepEqual(Object.keys(await built("texts:./locales?card", "en")), ["card.name"]);
  });
});

const SOURCE = join(import.meta.dirname, "../../src");
const FOLDERS = readdirSync(SOURCE, { recursive: true })
  .filter((file) => /locales.en\.json$/.test(file))
  .map(dirname);

/** The values that a message takes, found by offering it any. */
function placeholdersOf(message, language) {
  const format = new MessageFormat(language, { strictPluralKeys: false }).compile(message);
  const asked = new Set();
  for (const count of [0, 1, 2, 3, 11, 100])
    format(new Proxy({}, { get: (_, name) => (asked.add(name), count) }));
  return [...asked].sort().join();
}

/** The plural forms that whole numbers up to a thousand have in the language, and the message lacks. */
function missingForms(message, language) {
  if (!message.includes(", plural,")) return [];
  const rules = new Intl.PluralRules(language);
  const counts = Array.from({ length: 1000 }, (_, count) => count);
  const uncovered = counts.filter(
    (count) => !new RegExp(`(${rules.select(count)}|=${count}) ?\\{`).test(message),
  );
  return [...new Set(uncovered.map((count) => rules.select(count)))];
}

function faultsIn(english, translated, language) {
  return Object.keys({ ...english, ...translated }).flatMap((key) => {
    if (english[key] === undefined) return `${key}: not in English`;
    if (!translated[key]?.trim()) return `${key}: missing`;
    if (placeholdersOf(translated[key], language) !== placeholdersOf(english[key], "en"))
      return `${key}: other placeholders`;
    return missingForms(translated[key], language).map((form) => `${key}: no form for ${form}`);
  });
}

describe("the project's catalogues", () => {
  const read = (folder, language) =>
    JSON.parse(readFileSync(join(SOURCE, folder, `${language}.json`), "utf8"));

  for (const folder of FOLDERS) {
    it(`have every text, placeholder and plural form of ${folder} in each language`, () => {
      assert.deepEqual(languagesIn(join(SOURCE, folder)), ["ar", "de", "en", "es"]);
      const faults = languagesIn(join(SOURCE, folder)).flatMap((language) =>
        faultsIn(read(folder, "en"), read(folder, language), language).map((fault) => `${language} ${fault}`),
      );
      assert.deepEqual(faults, []);
    });
  }

  it("are held to a check that finds each kind of fault", () => {
    const english = { back: "Back", hello: "Hello, {name}!", stars: CATALOGUES.en.stars };
    const arabic = {
      hello: "{nom}",
      stars: "{count, plural, zero {a} one {b} few {c} many {d} other {e}}",
      old: "x",
    };
    assert.deepEqual(faultsIn(english, arabic, "ar"), [
      "back: missing",
      "hello: other placeholders",
      "stars: no form for two",
      "old: not in English",
    ]);
  });
});
