import { createRequire } from "node:module";
import path from "node:path";
import * as esbuild from "esbuild";
import { ROOT } from "./freshness.js";
import { BROWSERS, PAGES, WEB } from "./page/layout.js";
import { siteFiles } from "./page/site-files.js";
import { writeSite } from "./page/write-site.js";

const require = createRequire(import.meta.url);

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

/**
 * Builds the game's page and the admin's into `outDir`, and removes what else is there.
 * With `watch` it builds again after each change, until the process ends.
 */
export async function buildPage({ outDir, watch = false }) {
  const site = path.resolve(outDir);
  const publish = {
    name: "publish",
    setup(build) {
      build.onEnd(async (result) => {
        if (result.errors.length > 0) return;
        await writeSite(await siteFiles(result, site), site, { quickly: watch });
      });
    },
  };
  const context = await esbuild.context({
    absWorkingDir: ROOT,
    entryPoints: Object.fromEntries(PAGES.map(({ name, entry }) => [name, entry])),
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
