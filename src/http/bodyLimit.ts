import type { NextFunction, Request, RequestHandler } from "express";
import { HttpError } from "./errors.ts";

export const MAX_BODY_BYTES = 16 * 1024;
/** A client that is cut off in mid-send may never read the answer, so it gets this long to finish. */
const GRACE_MS = 1000;

/** Answers 413 to a long body, and leaves a short one unread for the route's own parser. */
export function limitBodyTo(maxBytes: number): RequestHandler {
  return (request, _response, next) => measureBody(request, maxBytes, next);
}

export const limitBody = limitBodyTo(MAX_BODY_BYTES);

function measureBody(request: Request, maxBytes: number, next: NextFunction): void {
  const refuse = () => {
    request.resume();
    setTimeout(() => {
      if (!request.complete) request.socket.destroy();
    }, GRACE_MS).unref();
    next(new HttpError("BODY_TOO_LARGE", `A request's body may have at most ${maxBytes} bytes`));
  };

  // `read(n)` gives nothing until n bytes have come or the body has ended.
  const measureChunks = () => {
    const body = request.read(maxBytes + 1) as Buffer | null;
    if (body === null && !request.complete) return;
    request.off("readable", measureChunks);
    if (body) request.unshift(body);
    // The stream can flow again only from the next tick.
    process.nextTick(body && body.length > maxBytes ? refuse : next);
  };

  if (request.headers["transfer-encoding"] !== undefined) request.on("readable", measureChunks);
  else if (Number(request.headers["content-length"]) > maxBytes) refuse();
  else next();
}
