import type { IncomingMessage } from "node:http";
import { OpenTally } from "../../door/tallies.ts";
import { HttpError, rateLimited } from "../errors.ts";

export type AddressOf = (request: IncomingMessage) => string;

export const MAX_CHECKS_AT_ONCE = 50;

/** Gives "" for a Bearer header with no token, so that such a request is not asked for the admin's password. */
export function bearerOf(request: IncomingMessage): string | undefined {
  return /^Bearer\b *(.*)$/i.exec(request.headers.authorization ?? "")?.[1];
}

/** A 401 that asks for Bearer and not Basic, so the browser shows the teacher no password dialog. */
export function missingBearer(what: string): HttpError {
  return new HttpError("UNAUTHORIZED", `Send ${what} as "Authorization: Bearer …"`, {
    headers: { "WWW-Authenticate": "Bearer" },
  });
}

/** Limits how many tokens of one address are looked up at once: anyone can make one up, and each costs a query. */
export class TokenChecks {
  readonly #open = new OpenTally();

  constructor(private readonly addressOf: AddressOf) {}

  async run<Answer>(request: IncomingMessage, check: () => Promise<Answer>): Promise<Answer> {
    const address = this.addressOf(request);
    if (!this.#open.take(address, MAX_CHECKS_AT_ONCE)) {
      throw rateLimited(`One address may have ${MAX_CHECKS_AT_ONCE} such requests at once`, 1);
    }
    try {
      return await check();
    } finally {
      this.#open.release(address);
    }
  }
}
