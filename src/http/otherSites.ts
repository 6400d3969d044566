import type { IncomingMessage } from "node:http";
import type { NextFunction } from "express";
import { HttpError } from "./errors.ts";

// A browser adds the admin's password to any request, whichever site's page asks for it.

/** `unknown` is a program, a typed address, or a page that hides its own. */
function senderOf({ headers }: IncomingMessage): "own page" | "other site" | "unknown" {
  // Browsers send this only to HTTPS and to localhost.
  const site = headers["sec-fetch-site"];
  if (site === "same-origin") return "own page";
  if (site === "none") return "unknown";
  if (site !== undefined) return "other site";

  const page = headers.origin ?? headers.referer;
  if (page === undefined) return "unknown";
  const host = URL.parse(page)?.host;
  return host && host === headers.host?.toLowerCase() ? "own page" : "other site";
}

/** An unknown sender passes. If it is a page after all, CORS keeps it from reading the answer or sending a DELETE. */
export function refuseOtherSites(request: IncomingMessage, _response: unknown, next: NextFunction): void {
  if (senderOf(request) === "other site") {
    throw new HttpError("FORBIDDEN", "Another site's page may not use this route");
  }
  next();
}

/** For a GET that changes something, since any page can send a GET through a link or an image. */
export function requireOwnPage(request: IncomingMessage, _response: unknown, next: NextFunction): void {
  if (senderOf(request) !== "own page") {
    throw new HttpError("FORBIDDEN", "Only this server's own page may use this route");
  }
  next();
}
