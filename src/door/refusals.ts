import { STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { Logger } from "pino";
import { Refusal, type ErrorCode } from "../protocol/errors.ts";

/** Turns whatever was thrown into what a client may be told, and takes note of it. */
export type ToRefusal = (error: unknown) => Refusal;

export function refusalMaker(log: Pick<Logger, "error">, count?: (code: ErrorCode) => void): ToRefusal {
  return (error) => {
    const isRefusal = error instanceof Refusal;
    if (!isRefusal) log.error({ err: error }, "unexpected error");
    const refusal = isRefusal ? error : new Refusal("SERVER_ERROR", "Something went wrong on the server");
    count?.(refusal.code);
    return refusal;
  };
}

export const HTTP_STATUS: Record<ErrorCode, number> = {
  INVALID_MESSAGE: 400,
  FORBIDDEN: 403,
  SESSION_NOT_FOUND: 404,
  ROLE_FULL: 409,
  SESSION_FULL: 409,
  NAME_TAKEN: 409,
  CATCH_REJECTED: 409,
  RATE_LIMITED: 429,
  SERVER_ERROR: 500,
  SERVER_FULL: 503,
  SERVER_UNAVAILABLE: 503,
};

export function refuseUpgrade(socket: Duplex, refusal: Refusal): void {
  const status = HTTP_STATUS[refusal.code];
  const body = JSON.stringify(refusal.payload);
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ""}`,
    "Connection: close",
    "Content-Type: application/json",
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  socket.on("error", () => socket.destroy());
  socket.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => socket.destroy());
}
