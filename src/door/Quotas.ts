import { setTimeout as delay } from "node:timers/promises";
import { Refusal } from "../protocol/errors.ts";
import {
  JOINS_PER_SOCKET,
  OPEN_SESSION_MINUTES,
  SOCKETS_PER_SESSION,
  WRONG_CODE_DELAY_MS,
} from "./limits.ts";
import { MinuteTally, OpenTally } from "./tallies.ts";

export interface QuotaSettings {
  maxSocketsPerAddress: number;
  maxSessionsPerMinute: number;
  maxWrongCodesPerMinute: number;
}

/** What one address may ask for, over both protocols together. */
export class Quotas {
  readonly #sessions: MinuteTally;
  readonly #openSessions = new OpenTally();
  readonly #joins: MinuteTally;
  readonly #wrongCodes: MinuteTally;
  readonly #delayedAnswers = new OpenTally();

  constructor(private readonly settings: QuotaSettings) {
    this.#sessions = new MinuteTally(settings.maxSessionsPerMinute);
    this.#joins = new MinuteTally(settings.maxSocketsPerAddress * JOINS_PER_SOCKET);
    this.#wrongCodes = new MinuteTally(settings.maxWrongCodesPerMinute);
  }

  /** Gives the function to call, once, when that session has stopped or has failed to open. */
  countNewSession(address: string): () => void {
    if (!this.#sessions.take(address)) throw tooMany(`${this.#sessions.limit} new sessions a minute`);
    return this.countOpenSession(address);
  }

  /** As `countNewSession`, but only against the address's share of the open sessions. */
  countOpenSession(address: string): () => void {
    const { maxSessionsPerMinute, maxSocketsPerAddress } = this.settings;
    const share = Math.max(
      maxSessionsPerMinute * OPEN_SESSION_MINUTES,
      Math.ceil(maxSocketsPerAddress / SOCKETS_PER_SESSION),
    );
    if (!this.#openSessions.take(address, share)) throw tooMany(`${share} open sessions`);
    return () => this.#openSessions.release(address);
  }

  /** Colyseus keeps a reservation for each join, also if no socket follows. Each code has its own count. */
  countJoin(address: string, code: string): void {
    if (this.#joins.take(`${address} ${code}`)) return;
    throw new Refusal(
      "RATE_LIMITED",
      `At most ${this.#joins.limit} joins a minute from one address to one session`,
    );
  }

  /** Await it before saying that a code is wrong. A right code never comes here, so no class is locked out. */
  async countWrongCode(address: string): Promise<void> {
    if (this.#wrongCodes.take(address)) return;
    if (!this.#delayedAnswers.take(address, this.settings.maxSocketsPerAddress)) {
      throw new Refusal("RATE_LIMITED", "Too many wrong codes from one address (MAX_WRONG_CODES_PER_MINUTE)");
    }
    await delay(WRONG_CODE_DELAY_MS, undefined, { ref: false });
    this.#delayedAnswers.release(address);
  }
}

function tooMany(sessions: string): Refusal {
  return new Refusal("RATE_LIMITED", `At most ${sessions} from one address (MAX_SESSIONS_PER_MINUTE)`);
}
