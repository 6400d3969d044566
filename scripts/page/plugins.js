import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import MessageFormat from "@messageformat/core";
import compileModule from "@messageformat/core/lib/compile-module.js";
import * as esbuild from "esbuild";
import { ROOT } from "../freshness.js";
import { BROWSERS, PAGES, WEB } from "./layout.js";

const require = createRequire(import.meta.url);
const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

/** Paths in a plugin's namespace go into file hashes, so they must not depend on where the project is. */
const fromRoot = (...parts) => path.relative(ROOT, path.resolve(...parts)).replaceAll(path.sep, "/");

/** Turns `import url from "emoji:red-apple"` into that one picture, out of the package's three thousand. */
export function emojiPlugin() {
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

export function languagesIn(folder) {
  return readdirSync(folder).flatMap((name) => /^(.+)\.json$/.exec(name)?.[1] ?? []);
}

/**
 * Turns `import locales from "texts:./locales"` into a loader for each language in that folder. Messages are
 * compiled here, as the page's CSP forbids `eval`. English stands in for a text that a language lacks.
 */
export function textsPlugin() {
  return {
    name: "texts",
    setup(build) {
      build.onResolve({ filter: /^texts:/ }, (found) => ({
        path: fromRoot(found.resolveDir, found.path.slice(6)),
        namespace: "locales",
      }));
      build.onLoad({ filter: /./, namespace: "locales" }, (found) => {
        const [folder, prefix = ""] = found.path.split("?");
        const loaders = languagesIn(path.join(ROOT, folder)).map(
          (language) =>
            `"${language}": () => import(${JSON.stringify(`${prefix}?${folder}/${language}.json`)})`,
        );
        return {
          contents: `export default { ${loaders.join(", ")} };`,
          watchDirs: [path.join(ROOT, folder)],
        };
      });
      build.onResolve({ filter: /./, namespace: "locales" }, (found) => ({
        path: found.path,
        namespace: "messages",
      }));
      build.onLoad({ filter: /./, namespace: "messages" }, (found) => {
        const [prefix, file] = found.path.split("?");
        const files = [path.join(ROOT, path.dirname(file), "en.json"), path.join(ROOT, file)];
        const messages = Object.entries(Object.assign({}, ...files.map(readJson))).filter(
          ([key]) => !prefix || key.startsWith(`${prefix}.`),
        );
        const format = new MessageFormat(path.basename(file, ".json"), { strictPluralKeys: false });
        return {
          contents: compileModule(format, Object.fromEntries(messages)),
          resolveDir: ROOT,
          watchFiles: files,
        };
      });
    },
  };
}

/** Rewrites containers and their units so that src/web/oldBrowsers/containerUnits.ts can stand in for them. */
export function containerUnitsPlugin() {
  return {
    name: "container-units",
    setup(build) {
      build.onLoad({ filter: /\.css$/, namespace: "file" }, ({ path: file }) => ({
        loader: "css",
        contents: readFileSync(file, "utf8")
          .replace(/container-type: ([\w-]+);/g, "$& --container: $1;")
          .replace(/(-?[\d.]+)(cq(?:w|i|h|min|max))\b/g, "calc($1 * var(--$2, 1$2))"),
      }));
    },
  };
}

/**
 * esbuild would put every style that a page can reach into the page's one sheet. Here only its entry's are:
 * any other module's `import "./name.css"` becomes a sheet of its own, which is linked when that module loads.
 */
export function stylesPlugin() {
  return {
    name: "styles",
    setup(build) {
      build.onResolve(
        { filter: /^\..*\.css$/, namespace: "file" },
        ({ kind, importer, resolveDir, path: file }) => {
          if (kind !== "import-statement" || PAGES.some(({ entry }) => entry === fromRoot(importer)))
            return undefined;
          return { path: fromRoot(resolveDir, file), namespace: "link" };
        },
      );
      build.onLoad({ filter: /./, namespace: "link" }, (found) => ({
        contents: `import { linkStyles } from "./loading/linkStyles.ts";
          import url from ${JSON.stringify(found.path)};
          linkStyles(url);`,
        resolveDir: WEB,
      }));
      build.onResolve({ filter: /\.css$/, namespace: "link" }, (found) => ({
        path: found.path,
        namespace: "sheet",
      }));
      build.onLoad({ filter: /./, namespace: "sheet" }, async (found) => {
        const { outputFiles, metafile } = await esbuild.build({
          absWorkingDir: ROOT,
          entryPoints: [found.path],
          bundle: true,
          minify: true,
          target: BROWSERS,
          loader: { ".svg": "dataurl" },
          plugins: [containerUnitsPlugin()],
          metafile: true,
          write: false,
        });
        const watchFiles = Object.keys(metafile.inputs).map((input) => path.join(ROOT, input));
        return { contents: outputFiles[0].contents, loader: "file", watchFiles };
      });
    },
  };
}
