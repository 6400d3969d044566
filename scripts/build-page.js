import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import zlib from "node:zlib";
import * as esbuild from "esbuild";

const require = createRequire(import.meta.url);
const ROOT = path.resolve(import.meta.dirname, "..");
const WEB = path.join(ROOT, "src", "web");

/** Schools keep tablets for years. */
const BROWSERS = ["chrome109", "safari16", "firefox115"];
const TEXT_FILE = /\.(html|js|css|svg|webmanifest|txt)$/;
const THEME_COLOR = "#fff4dc";

const PAGES = [
  { file: "index.html", name: "game", entry: "src/web/main.tsx", installable: true },
  { file: "admin.html", name: "admin", entry: "src/web/admin/main.tsx", installable: false },
];

/** Turns `import url from "emoji:red-apple"` into that one picture, out of the package's three thousand. */
function emojiPlugin() {
  const { icons, width = 32, height = 32 } = require("@iconify-json/fluent-emoji-flat/icons.json");
  return {
    name: "emoji",
    setup(build) {
      build.onResolve({ filter: /^emoji:/ }, (found) => ({ path: found.path.slice(6), namespace: "emoji" }));
      build.onLoad({ filter: /./, namespace: "emoji" }, ({ path: name }) => {
        if (!Object.hasOwn(icons, name)) return { errors: [{ text: `Fluent Emoji has no "${name}"` }] };
        const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${icons[name].body}</svg>`;
        return { loader: "text", contents: `data:image/svg+xml,${svg.replaceAll("#", "%23")}` };
      });
    },
  };
}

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
async function siteFiles({ outputFiles, metafile }, pages, outDir) {
  const nameOf = (file) => path.relative(outDir, path.resolve(ROOT, file)).replaceAll(path.sep, "/");
  const urlOf = (file) => (file.startsWith("/assets/") ? file : `/${nameOf(file)}`);
  const words = await loadWords();
  const files = new Map(outputFiles.map((file) => [nameOf(file.path), file.contents]));

  for (const page of pages) {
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

/** A server that is running meanwhile never sees half a file, nor a page whose assets are missing. */
async function writeSite(files, outDir, { quickly }) {
  const written = new Set();
  const put = async (name, contents) => {
    const file = path.join(outDir, name);
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(`${file}.part`, contents);
    await rename(`${file}.part`, file);
    written.add(file);
  };
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: quickly ? 4 : 11 };
  for (const [name, contents] of files) {
    await put(name, contents);
    if (!TEXT_FILE.test(name)) continue;
    await put(`${name}.gz`, await promisify(zlib.gzip)(contents, { level: 9 }));
    await put(`${name}.br`, await promisify(zlib.brotliCompress)(contents, { params }));
  }
  for (const entry of await readdir(outDir, { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    if (entry.isFile() && !written.has(file)) await rm(file, { force: true });
  }
}

/**
 * Builds the game's page and the admin's into `outDir`, and removes what else is there.
 * With `watch` it builds again after each change, until the process ends.
 */
export async function buildPage({ outDir, watch = false }) {
  const site = path.resolve(outDir);
  const pages = PAGES.filter(({ entry }) => existsSync(path.join(ROOT, entry)));
  const publish = {
    name: "publish",
    setup(build) {
      build.onEnd(async (result) => {
        if (result.errors.length > 0) return;
        await writeSite(await siteFiles(result, pages, site), site, { quickly: watch });
      });
    },
  };
  const context = await esbuild.context({
    absWorkingDir: ROOT,
    entryPoints: Object.fromEntries(pages.map(({ name, entry }) => [name, entry])),
    tsconfig: path.join(WEB, "tsconfig.json"),
    outdir: path.join(site, "assets"),
    publicPath: "/assets",
    entryNames: "[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    target: BROWSERS,
    minify: true,
    // The usual build compiles readers with `new Function`, which the page's CSP forbids.
    alias: { msgpackr: "msgpackr/index-no-eval" },
    loader: { ".svg": "dataurl", ".woff2": "file" },
    metafile: true,
    write: false,
    logLevel: "warning",
    plugins: [emojiPlugin(), publish],
  });
  try {
    await context.rebuild();
  } finally {
    await (watch ? context.watch() : context.dispose());
  }
}
