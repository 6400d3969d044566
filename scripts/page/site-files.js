import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import * as esbuild from "esbuild";
import { ROOT } from "../freshness.js";
import { emojiFiles } from "./emoji.js";
import { BROWSERS, PAGES, WEB } from "./layout.js";
import { languagesIn } from "./plugins.js";

// Every address in the site is relative, so that a proxy can serve it under any prefix.

const THEME_COLOR = "#fff4dc";
/** Packages that are in the word reader's worker or in the emoji names, which are built apart. */
const OUTSIDE_THE_BUNDLE = ["chardet", "cldr-annotations-full", "csv-parse", "fflate"];
const ICON_SIZES = [192, 512];

const readJson = async (...parts) => JSON.parse(await readFile(path.resolve(ROOT, ...parts), "utf8"));

function pageHtml({ app, names, needsScript, check, script, styles, chunks }) {
  const prefix = app?.prefix ?? "";
  const links = [
    `<link rel="icon" href="./${prefix}icon-192.png">`,
    ...(app ? [`<link rel="manifest" href="./${prefix}manifest.webmanifest">`] : []),
    ...(app ? [`<link rel="apple-touch-icon" href="./${prefix}icon-192.png">`] : []),
    ...styles.map((name) => `<link rel="stylesheet" href="./${name}">`),
    ...chunks.map((name) => `<link rel="modulepreload" href="./${name}">`),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="theme-color" content="${THEME_COLOR}">
<title>${names.name}</title>
${links.join("\n")}
<script defer src="./${check}"></script>
<script type="module" src="./${script}"></script>
</head>
<body>
<div id="app"></div>
<noscript>${needsScript}</noscript>
</body>
</html>
`;
}

/** What a manifest calls its app: from the shell's texts, or from a game's card. */
function namesIn(texts) {
  return {
    name: texts.title ?? texts["card.name"],
    short_name: texts.shortTitle ?? texts["card.name"],
    description: texts.description ?? texts["card.tagline"],
  };
}

function manifest(app, names) {
  return JSON.stringify({
    ...names,
    lang: "en",
    start_url: `./${app.path}`,
    scope: `./${app.path}`,
    display: "standalone",
    background_color: THEME_COLOR,
    theme_color: THEME_COLOR,
    icons: ICON_SIZES.map((size) => ({
      src: `./${app.prefix}icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: "image/png",
      purpose: "any maskable",
    })),
  });
}

const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 12);

async function bundleAlone(entry, target, constants) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [path.join(WEB, entry)],
    define: Object.fromEntries(
      Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
    bundle: true,
    minify: true,
    target,
    write: false,
  });
  return outputFiles[0].text;
}

async function browserCheck() {
  const inLanguage = async (language) => [
    language,
    (await readJson(WEB, "locales", `${language}.json`)).tooOld,
  ];
  const texts = await Promise.all(languagesIn(path.join(WEB, "locales")).map(inLanguage));
  return bundleAlone("oldBrowsers/check.js", "es5", { TOO_OLD: Object.fromEntries(texts) });
}

/** The licences of the packages whose code, pictures or letters are in the page; each asks to travel with them. */
async function licences(metafile) {
  const names = Object.keys(metafile.inputs).flatMap(
    (input) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? [],
  );
  const texts = [await readFile(path.join(ROOT, "CREDITS.md"), "utf8")];
  for (const name of [...new Set([...names, ...OUTSIDE_THE_BUNDLE])].sort()) {
    const folder = path.join(ROOT, "node_modules", name);
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    if (file) texts.push(`# ${name}\n\n${await readFile(path.join(folder, file), "utf8")}`);
  }
  return texts.join("\n\n");
}

/** Every file of the site, by its path in `outDir`. */
export async function siteFiles({ outputFiles, metafile }, outDir) {
  const nameOf = (file) => path.relative(outDir, path.resolve(ROOT, file)).replaceAll(path.sep, "/");
  const files = new Map(outputFiles.map((file) => [nameOf(file.path), file.contents]));
  const outputs = new Map(Object.entries(metafile.outputs).map(([file, output]) => [nameOf(file), output]));
  const shellTexts = await readJson(WEB, "locales", "en.json");
  const checkCode = await browserCheck();
  const check = `assets/check-${hashOf(checkCode)}.js`;
  files.set(check, checkCode);
  const assets = [...files.keys()];
  const fonts = assets.filter((name) => /latin-wght.*woff2$/.test(name));

  /** By each app's path, the files without which it cannot open. */
  const apps = {};
  for (const { file, entry, app } of PAGES) {
    const [script, { cssBundle, imports }] = [...outputs].find(([, { entryPoint }]) => entryPoint === entry);
    const styles = cssBundle ? [nameOf(cssBundle)] : [];
    const chunks = imports
      .filter(({ kind }) => kind === "import-statement")
      .map((chunk) => nameOf(chunk.path));
    const names = namesIn(app ? await readJson(app.texts) : shellTexts);
    files.set(
      file,
      pageHtml({ app, names, needsScript: shellTexts.needsScript, check, script, styles, chunks }),
    );
    if (!app) continue;

    // Before its first screen, a page's modules link their sheets and load their texts.
    const sheetsAndTexts = [script, ...chunks]
      .flatMap((name) => outputs.get(name).imports.map((needed) => nameOf(needed.path)))
      .filter((name) => name.endsWith(".css") || outputs.get(name)?.entryPoint?.startsWith("messages:"));
    apps[app.path] = [check, script, ...styles, ...chunks, ...fonts, ...sheetsAndTexts];
    files.set(`${app.prefix}manifest.webmanifest`, manifest(app, names));
    for (const icon of ICON_SIZES.map((size) => `icon-${size}.png`))
      files.set(app.prefix + icon, await readFile(path.join(ROOT, app.icons, icon)));
  }
  const SITE = { cache: `hippo-${hashOf(assets.join())}`, apps, assets };
  files.set("sw.js", await bundleAlone("worker/sw.ts", BROWSERS, { SITE }));
  for (const [name, svg] of emojiFiles()) files.set(name, svg);
  files.set("word-reader.js", await bundleAlone("words/readerWorker.ts", BROWSERS, {}));
  files.set("licences.txt", await licences(metafile));
  return files;
}
