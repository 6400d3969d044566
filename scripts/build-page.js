import path from "node:path";
import * as esbuild from "esbuild";
import { ROOT } from "./freshness.js";
import { BROWSERS, PAGES, WEB } from "./page/layout.js";
import { containerUnitsPlugin, emojiPlugin, languagesIn, stylesPlugin, textsPlugin } from "./page/plugins.js";
import { siteFiles } from "./page/site-files.js";
import { writeSite } from "./page/write-site.js";

/**
 * Builds the pages of `PAGES` into `outDir`, and removes what else is there.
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
    entryNames: "[name]-[hash]",
    define: { LANGUAGES: JSON.stringify(languagesIn(path.join(WEB, "locales"))) },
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
    plugins: [emojiPlugin(), textsPlugin(), stylesPlugin(), containerUnitsPlugin(), publish],
  });
  try {
    await context.rebuild();
  } finally {
    await (watch ? context.watch() : context.dispose());
  }
}
