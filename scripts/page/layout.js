import path from "node:path";
import { ROOT } from "../freshness.js";

export const WEB = path.join(ROOT, "src", "web");

/** Schools keep tablets for years. */
export const BROWSERS = ["chrome109", "safari16", "firefox115"];

export const PAGES = [
  { file: "index.html", name: "game", entry: "src/web/main.tsx", installable: true },
  { file: "admin.html", name: "admin", entry: "src/web/admin/main.tsx", installable: false },
];
