import type { Quotas } from "../door/Quotas.ts";
import type { Directory, Place } from "../matchmaking/Directory.ts";
import { Refusal } from "../protocol/errors.ts";
import type { LiveSession } from "../room/LiveSession.ts";

/** The directory as one socket may use it: its new sessions and its wrong codes count against its address. */
export class SessionFinder {
  /** Naming the session that one was last in is no guess at a code. */
  formerCode: string | undefined;

  constructor(
    private readonly directory: Directory,
    private readonly quotas: Quotas,
    private readonly address: string,
  ) {}

  open(game: string): Promise<LiveSession> {
    return this.directory.open(game, this.quotas.countNewSession(this.address));
  }

  /** For a session that may last seconds. A class opens more of them in a minute than an address may of others. */
  openForOneRound(game: string): Promise<LiveSession> {
    return this.directory.open(game, this.quotas.countOpenSession(this.address));
  }

  async exists(code: string): Promise<boolean> {
    const exists = await this.directory.exists(code);
    if (!exists) await this.#countWrongCode(code);
    return exists;
  }

  /** As `Directory.reach`, but it refuses a code that no session has. */
  async reach<Answer>(code: string, knock: (place: Place) => Promise<Answer | undefined>): Promise<Answer> {
    const answer = await this.directory.reach(code, knock);
    if (answer !== undefined) return answer;
    await this.#countWrongCode(code);
    throw Refusal.sessionNotFound(code);
  }

  async #countWrongCode(code: string): Promise<void> {
    if (code !== this.formerCode) await this.quotas.countWrongCode(this.address);
  }
}
