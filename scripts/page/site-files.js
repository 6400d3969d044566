import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import * as esbuild from "esbuild";
import { ROOT } from "../freshness.js";
import { BROWSERS, PAGES, WEB } from "./layout.js";

const THEME_COLOR = "#fff4dc";

function pageHtml({ texts, installable, script, styles, chunks }) {
  const links = [
    `<link rel="icon" href="/icon-192.png">`,
    ...(installable ? [`<link rel="manifest" href="/manifest.webmanifest">`] : []),
    ...(installable ? [`<link rel="apple-touch-icon" href="/icon-192.png">`] : []),
    ...styles.map((url) => `<link rel="stylesheet" href="${url}">`),
    ...chunks.map((url) => `<link rel="modulepreload" href="${url}">`),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="theme-color" content="${THEME_COLOR}">
<title>${texts.title}</title>
${links.join("\n")}
<script type="module" src="${script}"></script>
</head>
<body>
<div id="app"></div>
<noscript>${texts.needsScript}</noscript>
</body>
</html>
`;
}

function manifest(texts) {
  return JSON.stringify({
    name: texts.title,
    short_name: texts.shortTitle,
    description: texts.description,
    lang: "en",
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

async function serviceWorker(assets, allAssets) {
  const files = ["/", ...assets];
  const onDemand = allAssets.filter((asset) => !files.includes(asset));
  const cache = `hippo-${createHash("sha256").update(allAssets.join()).digest("hex").slice(0, 12)}`;
  const { outputFiles } = await esbuild.build({
    entryPoints: [path.join(WEB, "worker", "sw.ts")],
    define: { SHELL: JSON.stringify({ cache, files, onDemand }) },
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
  const texts = JSON.parse(await readFile(path.join(WEB, "locales", "en.json"), "utf8"));
  const files = new Map(outputFiles.map((file) => [nameOf(file.path), file.contents]));
  const outputs = new Map(Object.entries(metafile.outputs).map(([file, output]) => [urlOf(file), output]));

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
      // What the shell's modules link or load before the first screen: their sheets and their English texts.
      const firstNeeds = [script, ...chunks]
        .flatMap((url) => outputs.get(url).imports.map((file) => urlOf(file.path)))
        .filter((url) => url.endsWith(".css") || outputs.get(url)?.entryPoint?.endsWith("/en.json"));
      const shell = new Set([script, ...styles, ...chunks, ...fonts, ...firstNeeds]);
      files.set("sw.js", await serviceWorker([...shell], [...outputs.keys()]));
    }
    files.set(page.file, pageHtml({ texts, installable: page.installable, script, styles, chunks }));
  }
  files.set("manifest.webmanifest", manifest(texts));
  files.set("licences.txt", await licences(metafile));
  for (const name of await readdir(path.join(WEB, "public"))) {
    files.set(name, await readFile(path.join(WEB, "public", name)));
  }
  return files;
}
