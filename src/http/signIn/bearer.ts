import type { IncomingMessage } from "node:http";
import { OpenTally } from "../../door/tallies.ts";
import { HttpError } from "../errors.ts";

export type AddressOf = (request: IncomingMessage) => string;

export const MAX_CHECKS_AT_ONCE = 50;

export function bearerOf(request: IncomingMessage): string | undefined {
  return /^Bearer\b *(.*)$/i.exec(request.headers.authorization ?? "")?.[1];
}

/** It asks for no password, so the browser shows the teacher no dialog. */
export function missingBearer(what: string): HttpError {
  return new HttpError("UNAUTHORIZED", `Send ${what} as "Authorization: Bearer …"`, {
    headers: { "WWW-Authenticate": "Bearer" },
  });
}

/** Anyone can make up a token, so the database gets only so many at once from one address. */
export class TokenChecks {
  readonly #open = new OpenTally();

  constructor(private readonly addressOf: AddressOf) {}

  async run<Answer>(request: IncomingMessage, check: () => Promise<Answer>): Promise<Answer> {
    const address = this.addressOf(request);
    if (!this.#open.take(address, MAX_CHECKS_AT_ONCE)) {
      const message = `One address may have ${MAX_CHECKS_AT_ONCE} such requests at once`;
      throw new HttpError("RATE_LIMITED", message, { headers: { "Retry-After": "1" } });
    }
    try {
      return await check();
    } finally {
      this.#open.release(address);
    }
  }
}
