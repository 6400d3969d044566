import { stat } from "node:fs/promises";
import path from "node:path";
import { Router, type Request, type RequestHandler, type Response } from "express";
import { HttpError } from "./errors.ts";
import type { ActivitySource } from "./securityHeaders.ts";

/** This file is two folders below the package's root, both in src and in dist. */
const PAGE_DIR = path.join(import.meta.dirname, "../../dist/web");

/** No part begins with a dot, so none can be hidden or lead out of the folder. */
const FILE_PATH = /^(\/[\w-][\w.@-]*)+$/;

const FOR_GOOD = "public, max-age=31536000, immutable";

/** Smallest first. The build leaves these beside each file that compresses. */
const ENCODINGS = [
  { encoding: "br", suffix: ".br" },
  { encoding: "gzip", suffix: ".gz" },
];

/** The home page is also served below these, where its relative addresses lead one folder too deep. */
const LINKS = ["/join", "/class"];

export function pageRoutes(admin: RequestHandler, activitySources: readonly ActivitySource[] = []): Router {
  const page =
    (file: string): RequestHandler =>
    async (request, response) => {
      if (await sendBuiltFile(file, request, response)) return;
      throw new HttpError("SERVER_UNAVAILABLE", "The page has not been built: run `npm run build`");
    };

  // No redirect names a path from the root, as a proxy may have stripped a prefix from it.
  return Router({ strict: true })
    .get("/api/page", (_request, response) => {
      response.json({ activitySources });
    })
    .get(["/:page/", ...LINKS.map((link) => `${link}/:name/`)], async (request, response, next) => {
      const bare = request.path.slice(0, -1);
      const lastPart = bare.slice(bare.lastIndexOf("/"));
      if (lastPart !== bare || bare === "/admin" || (await isSoloPage(bare)))
        response.redirect(`..${lastPart}`);
      else next();
    })
    .get(
      LINKS.flatMap((link) => [`${link}/assets/:file`, `${link}/:file.png`, `${link}/:file.webmanifest`]),
      (request, response) => {
        const file = request.path.slice(request.path.indexOf("/", 1));
        response
          .set("Cache-Control", FOR_GOOD)
          .redirect(301, `${file.startsWith("/assets/") ? "../.." : ".."}${file}`);
      },
    )
    .get(["/", ...LINKS.map((link) => `${link}/:name`)], page("/index.html"))
    .get("/admin", admin, page("/admin.html"))
    .get("/{*file}", async (request, response, next) => {
      const file = (await isSoloPage(request.path)) ? `/solo${request.path}.html` : request.path;
      const isPublic = FILE_PATH.test(file) && !file.toLowerCase().startsWith("/admin.html");
      if (!isPublic || !(await sendBuiltFile(file, request, response))) next("router");
    });
}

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
  if (file.startsWith("/assets/")) return FOR_GOOD;
  return file.startsWith("/emoji/") ? "public, max-age=604800" : "no-cache";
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
