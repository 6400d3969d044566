import { stat } from "node:fs/promises";
import path from "node:path";
import { Router, type NextFunction, type Request, type RequestHandler, type Response } from "express";
import type { ActivitySource } from "../settings/Settings.ts";
import { HttpError } from "./errors.ts";

/** This file is two folders below the package's root, both in src and in dist. */
const PAGE_DIR = path.join(import.meta.dirname, "../../dist/web");

/** No part begins with a dot, so none can be hidden or lead out of the folder. */
const FILE_PATH = /^(\/[\w-][\w.@-]*)+$/;

const CACHE_FOREVER = "public, max-age=31536000, immutable";
const CACHE_A_WEEK = "public, max-age=604800";

/** Smallest first. The build leaves these beside each file that compresses. */
const ENCODINGS = [
  { encoding: "br", suffix: ".br" },
  { encoding: "gzip", suffix: ".gz" },
];

/** The home page is also served below these, where its relative addresses lead one folder too deep. */
const LINKS = ["/join", "/class"];

export function pageRoutes(admin: RequestHandler, activitySources: readonly ActivitySource[] = []): Router {
  const belowLinks = (...paths: string[]) => LINKS.flatMap((link) => paths.map((rest) => link + rest));

  return Router({ strict: true })
    .get("/api/page", (_request, response) => {
      response.json({ activitySources });
    })
    .get(["/:page/", ...belowLinks("/:name/")], dropTrailingSlash)
    .get(belowLinks("/assets/:file", "/:file.png", "/:file.webmanifest"), redirectOutOfLink)
    .get(["/", ...belowLinks("/:name")], sendPage("/index.html"))
    .get("/admin", admin, sendPage("/admin.html"))
    .get("/{*file}", sendPublicFile);
}

// Redirects are relative, as a proxy may have stripped a prefix from the path.

/** A page's relative addresses work only without the slash. */
async function dropTrailingSlash(request: Request, response: Response, next: NextFunction): Promise<void> {
  const bare = request.path.slice(0, -1);
  const lastPart = bare.slice(bare.lastIndexOf("/"));
  const isBelowLink = lastPart !== bare;
  if (isBelowLink || bare === "/admin" || (await isSoloPage(bare))) response.redirect(`..${lastPart}`);
  else next();
}

/** Sends `/join/assets/x.js` to `/assets/x.js`, so that a browser caches each file once. */
function redirectOutOfLink(request: Request, response: Response): void {
  const file = request.path.slice(request.path.indexOf("/", 1));
  const root = file.startsWith("/assets/") ? "../.." : "..";
  response.set("Cache-Control", CACHE_FOREVER).redirect(301, root + file);
}

function sendPage(file: string): RequestHandler {
  return async (request, response) => {
    if (await sendBuiltFile(file, request, response)) return;
    throw new HttpError("SERVER_UNAVAILABLE", "The page has not been built: run `npm run build`");
  };
}

async function sendPublicFile(request: Request, response: Response, next: NextFunction): Promise<void> {
  const file = (await isSoloPage(request.path)) ? `/solo${request.path}.html` : request.path;
  const isPublic = FILE_PATH.test(file) && !file.toLowerCase().startsWith("/admin.html");
  if (!isPublic || !(await sendBuiltFile(file, request, response))) next("router");
}

/** Says whether the build has this file. */
async function sendBuiltFile(file: string, request: Request, response: Response): Promise<boolean> {
  if (!(await isBuilt(file))) return false;
  const { encoding, suffix } = await chooseEncoding(file, request);
  if (encoding) response.set("Content-Encoding", encoding);
  response
    .type(path.extname(file))
    .vary("Accept-Encoding")
    .set("Cache-Control", cachingOf(file))
    .sendFile(file + suffix, { root: PAGE_DIR, acceptRanges: false });
  return true;
}

function cachingOf(file: string): string {
  if (file.startsWith("/assets/")) return CACHE_FOREVER;
  return file.startsWith("/emoji/") ? CACHE_A_WEEK : "no-cache";
}

async function chooseEncoding(
  file: string,
  request: Request,
): Promise<{ encoding?: string; suffix: string }> {
  for (const choice of ENCODINGS) {
    if (request.acceptsEncodings(choice.encoding) && (await isBuilt(file + choice.suffix))) return choice;
  }
  return { suffix: "" };
}

/** Whether a game has a page of its own at this path, which is its name. */
async function isSoloPage(urlPath: string): Promise<boolean> {
  return /^\/\w+$/.test(urlPath) && isBuilt(`/solo${urlPath}.html`);
}

function isBuilt(file: string): Promise<boolean> {
  return stat(path.join(PAGE_DIR, file)).then(
    (found) => found.isFile(),
    () => false,
  );
}
