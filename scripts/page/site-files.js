import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import * as esbuild from "esbuild";
import { ROOT } from "../freshness.js";
import { BROWSERS, PAGES, WEB } from "./layout.js";

const THEME_COLOR = "#fff4dc";

async function loadWords() {
  const { outputFiles } = await esbuild.build({
    entryPoints: [path.join(WEB, "words.ts")],
    bundle: true,
    format: "esm",
    write: false,
  });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).words;
}

function pageHtml({ words, installable, script, styles, chunks }) {
  const links = [
    `<link rel="icon" href="/icon-192.png">`,
    ...(installable ? [`<link rel="manifest" href="/manifest.webmanifest">`] : []),
    ...(installable ? [`<link rel="apple-touch-icon" href="/icon-192.png">`] : []),
    ...styles.map((url) => `<link rel="stylesheet" href="${url}">`),
    ...chunks.map((url) => `<link rel="modulepreload" href="${url}">`),
  ];
  return `<!doctype html>
<html lang="${words.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="theme-color" content="${THEME_COLOR}">
<title>${words.title}</title>
${links.join("\n")}
<script type="module" src="${script}"></script>
</head>
<body>
<div id="app"></div>
<noscript>${words.needsScript}</noscript>
</body>
</html>
`;
}

function manifest(words) {
  return JSON.stringify({
    name: words.title,
    short_name: words.shortTitle,
    description: words.home.tagline,
    lang: words.language,
    start_url: "/",
    display: "standalone",
    background_color: THEME_COLOR,
    theme_color: THEME_COLOR,
    icons: [192, 512].map((size) => ({
      src: `/icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: "image/png",
      purpose: "any maskable",
    })),
  });
}

async function serviceWorker(assets) {
  const files = ["/", ...assets];
  const cache = `hippo-${createHash("sha256").update(files.join()).digest("hex").slice(0, 12)}`;
  const { outputFiles } = await esbuild.build({
    entryPoints: [path.join(WEB, "worker", "sw.ts")],
    define: { SHELL: JSON.stringify({ cache, files }) },
    bundle: true,
    minify: true,
    target: BROWSERS,
    write: false,
  });
  return outputFiles[0].contents;
}

/** The licences of the packages whose code, pictures or letters are in the page; each asks to travel with them. */
async function licences(metafile) {
  const names = Object.keys(metafile.inputs).flatMap(
    (input) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? [],
  );
  const texts = [await readFile(path.join(ROOT, "CREDITS.md"), "utf8")];
  for (const name of [...new Set(names)].sort()) {
    const folder = path.join(ROOT, "node_modules", name);
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    if (file) texts.push(`# ${name}\n\n${await readFile(path.join(folder, file), "utf8")}`);
  }
  return texts.join("\n\n");
}

/** Every file of the site, by its path in `outDir`. */
export async function siteFiles({ outputFiles, metafile }, outDir) {
  const nameOf = (file) => path.relative(outDir, path.resolve(ROOT, file)).replaceAll(path.sep, "/");
  const urlOf = (file) => (file.startsWith("/assets/") ? file : `/${nameOf(file)}`);
  const words = await loadWords();
  const files = new Map(outputFiles.map((file) => [nameOf(file.path), file.contents]));

  for (const page of PAGES) {
    const [output, { cssBundle, imports }] = Object.entries(metafile.outputs).find(
      ([, { entryPoint }]) => entryPoint === page.entry,
    );
    const script = urlOf(output);
    const styles = cssBundle ? [urlOf(cssBundle)] : [];
    const chunks = imports
      .filter(({ kind }) => kind === "import-statement")
      .map((chunk) => urlOf(chunk.path));
    if (page.installable) {
      const fonts = [...files.keys()]
        .filter((name) => /latin-wght.*woff2$/.test(name))
        .map((name) => `/${name}`);
      files.set("sw.js", await serviceWorker([script, ...styles, ...chunks, ...fonts]));
    }
    files.set(page.file, pageHtml({ words, installable: page.installable, script, styles, chunks }));
  }
  files.set("manifest.webmanifest", manifest(words));
  files.set("licences.txt", await licences(metafile));
  for (const name of await readdir(path.join(WEB, "public"))) {
    files.set(name, await readFile(path.join(WEB, "public", name)));
  }
  return files;
}
