import { stat } from "node:fs/promises";
import path from "node:path";
import { Router, type Request, type RequestHandler, type Response } from "express";
import { HttpError } from "./errors.ts";

/** This file is two folders below the package's root, both in src and in dist. */
const PAGE_DIR = path.join(import.meta.dirname, "../../dist/web");

/** No part begins with a dot, so none can be hidden or lead out of the folder. */
const FILE_PATH = /^(\/[\w-][\w.@-]*)+$/;

/** Smallest first. The build leaves these beside each file that compresses. */
const ENCODINGS = [
  { encoding: "br", suffix: ".br" },
  { encoding: "gzip", suffix: ".gz" },
];

export function pageRoutes(admin: RequestHandler): Router {
  const page =
    (file: string): RequestHandler =>
    async (request, response) => {
      if (await sendBuiltFile(file, request, response)) return;
      throw new HttpError("SERVER_UNAVAILABLE", "The page has not been built: run `npm run build`");
    };

  return Router()
    .get(["/", "/join/:code"], page("/index.html"))
    .get("/admin", admin, page("/admin.html"))
    .get("/{*file}", async (request, response, next) => {
      const file = request.path;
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
    .set("Cache-Control", file.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache")
    .sendFile(file + suffix, { root: PAGE_DIR, acceptRanges: false });
  return true;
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

function isBuilt(file: string): Promise<boolean> {
  return stat(path.join(PAGE_DIR, file)).then(
    (found) => found.isFile(),
    () => false,
  );
}
