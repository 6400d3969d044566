import express, { type ErrorRequestHandler, type RequestHandler } from "express";
import { z } from "zod";
import type { Door } from "../../../door/Door.ts";
import { HTTP_STATUS, type ToRefusal } from "../../../door/refusals.ts";
import { HttpError } from "../../../http/errors.ts";
import type { Refusal } from "../../../protocol/errors.ts";

/** The page is served from elsewhere, and must be able to read every answer and its token. */
export function allowOrigin(door: Door): RequestHandler {
  return (request, response, next) => {
    response.vary("Origin");
    door.checkOrigin(request);
    response.set({
      "Access-Control-Allow-Origin": request.headers.origin ?? "*",
      "Access-Control-Allow-Methods": "GET, POST, DELETE",
      "Access-Control-Allow-Headers": "Authorization, Content-Type",
      "Access-Control-Expose-Headers": "Authorization",
      "Access-Control-Max-Age": "600",
    });
    if (request.method === "OPTIONS") response.status(204).end();
    else next();
  };
}

const parseJson: RequestHandler = express.json({ inflate: false });

export const readJson: RequestHandler = (request, response, next) => {
  if (!/^application\/json\s*(;|$)/i.test(request.headers["content-type"] ?? "")) {
    throw new HttpError("BAD_REQUEST", "The body's Content-Type must be application/json", { status: 415 });
  }
  // The parser's own message quotes the body, which may hold a password.
  return parseJson(request, response, (error?: unknown) =>
    next(
      error instanceof SyntaxError ? new HttpError("BAD_REQUEST", "The body is not a JSON object") : error,
    ),
  );
};

export function only(...methods: string[]): RequestHandler {
  return (_request, response) => {
    response.set("Allow", methods.join(", "));
    throw new HttpError("BAD_REQUEST", `This route takes only ${methods.join(" and ")}`, { status: 405 });
  };
}

/** An `HttpError`, or what Express throws at a malformed request. */
const clientFault = z.object({ status: z.int().min(400).max(499), message: z.string() });

export function answerInPlainText(toRefusal: ToRefusal): ErrorRequestHandler {
  return (error: unknown, _request, response, _next) => {
    const explain = ({ code, message }: Refusal) => ({ status: HTTP_STATUS[code], message });
    const { status, message } = clientFault.safeParse(error).data ?? explain(toRefusal(error));
    if (status === 429) response.set("Retry-After", "60");
    response.status(status).type("text").send(message);
  };
}
