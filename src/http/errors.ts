import type { ErrorRequestHandler } from "express";
import type { Logger } from "pino";
import { z } from "zod";
import type { Metrics } from "./Metrics.ts";

const STATUS_BY_CODE = {
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  ROUND_RUNNING: 409,
  LINK_TAKEN: 409,
  TOO_MANY_PICTURES: 409,
  BODY_TOO_LARGE: 413,
  RATE_LIMITED: 429,
  SERVER_ERROR: 500,
  SERVER_UNAVAILABLE: 503,
} as const;

/** Its message goes to the client; its cause goes only to the log. */
export class HttpError extends Error {
  constructor(
    readonly code: keyof typeof STATUS_BY_CODE,
    message: string,
    readonly details: { headers?: Record<string, string>; cause?: unknown; status?: number } = {},
  ) {
    super(message);
  }

  get status(): number {
    return this.details.status ?? STATUS_BY_CODE[this.code];
  }
}

export function rateLimited(message: string, retryAfterSeconds: number): HttpError {
  return new HttpError("RATE_LIMITED", message, { headers: { "Retry-After": String(retryAfterSeconds) } });
}

/** What Express and its middleware throw at a malformed request. */
const clientFault = z.object({ status: z.int().min(400).max(499), message: z.string() });

function toHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  const fault = clientFault.safeParse(error).data;
  if (!fault) return new HttpError("SERVER_ERROR", "The server failed; its log says why", { cause: error });
  const { status, message } = fault;
  return new HttpError(status === 413 ? "BODY_TOO_LARGE" : "BAD_REQUEST", message, { status });
}

export function answerErrors(log: Logger, metrics: Metrics): ErrorRequestHandler {
  return (error: unknown, request, response, next) => {
    if (response.headersSent) {
      next(error);
      return;
    }
    const { code, message, status, details } = toHttpError(error);
    // Not the whole error: a failed query carries its parameters, which may be names and keys.
    const cause = details.cause instanceof Error ? details.cause : undefined;
    // The route's pattern, as the path itself may hold a child's name or a class link.
    const path = (request.route as { path: unknown } | undefined)?.path;
    if (code === "SERVER_ERROR") log.error({ path, stack: cause?.stack }, "A route failed");
    else if (cause) log.debug({ path, problem: cause.message }, message);

    metrics.countRefusal(code);
    for (const header of ["Content-Encoding", "Content-Disposition", "ETag", "Last-Modified"]) {
      response.removeHeader(header);
    }
    response.set({ "Cache-Control": "no-store", ...details.headers });
    response.status(status).type("json").json({ code, message });
  };
}
