import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { textsPlugin } from "../../scripts/page/plugins.js";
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
