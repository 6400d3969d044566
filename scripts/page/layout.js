import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../freshness.js";

export const WEB = path.join(ROOT, "src", "web");

/** Schools keep tablets for years. src/web/oldBrowsers/check.js turns away what is older. */
export const BROWSERS = ["chrome109", "safari15.4", "firefox115"];

/** A game with a `web/solo/main.tsx` is also an app of its own, at `/NAME`, with the icons in that folder. */
const SOLO_PAGES = readdirSync(path.join(ROOT, "src", "games"))
  .map((name) => ({ name, web: `src/games/${name}/web` }))
  .filter(({ web }) => existsSync(path.join(ROOT, web, "solo", "main.tsx")))
  .map(({ name, web }) => ({
    file: `solo/${name}.html`,
    name,
    entry: `${web}/solo/main.tsx`,
    app: { path: name, prefix: `${name}-`, icons: `${web}/solo`, texts: `${web}/locales/en.json` },
  }));

/** A page with an `app` can be installed. The names of its manifest and icons begin with `prefix`. */
export const PAGES = [
  {
    file: "index.html",
    name: "game",
    entry: "src/web/main.tsx",
    app: { path: "", prefix: "", icons: "src/web/public", texts: "src/web/locales/en.json" },
  },
  { file: "admin.html", name: "admin", entry: "src/web/admin/main.tsx" },
  ...SOLO_PAGES,
];
