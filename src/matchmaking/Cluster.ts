import { once } from "node:events";
import { matchMaker } from "@colyseus/core";
import { Redis } from "ioredis";
import type { Logger } from "pino";
import { claimInMatchmaker } from "../room/RoomParts.ts";
import { StartError } from "../StartError.ts";
import type { ProcessRecord, SessionStore } from "../store/contract.ts";
import { localRoom } from "./localRoom.ts";
import { Peers } from "./Peers.ts";
import { ifPrompt, ifReady, PatientDriver, PatientPresence } from "./redis.ts";

const TIDY_EVERY_MS = 1000;
/** Only one process needs to read every listing, and not often. */
const TIDIES_PER_SWEEP = 2;
const CONNECT_MS = 5000;

/**
 * This process as one of several. The database says who runs which session. Redis carries Colyseus's calls
 * between processes and its list of rooms, which is kept true here and can always be made anew.
 */
export class Cluster {
  readonly presence: PatientPresence;
  readonly driver: PatientDriver;
  readonly peers: Peers;
  #timer: NodeJS.Timeout | undefined;
  #problem: string | undefined;
  #tidies = 0;

  private constructor(
    private readonly redis: Redis,
    store: SessionStore,
    private readonly log: Logger,
  ) {
    this.presence = new PatientPresence(redis);
    this.driver = new PatientDriver(redis);
    this.peers = new Peers(store);
    redis.on("close", () => this.#noteProblem("Redis is out of reach"));
    redis.on("ready", () => this.#noteProblem(undefined));
  }

  static async connect(url: string, store: SessionStore, log: Logger): Promise<Cluster> {
    const redis = new Redis(url, { maxRetriesPerRequest: null, retryStrategy: () => 500 });
    // The "close" that follows an error reports it. `RedisPresence` listens on the connection that it adds.
    redis.on("error", () => undefined);
    try {
      await once(redis, "ready", { signal: AbortSignal.timeout(CONNECT_MS) });
    } catch (error) {
      redis.disconnect();
      const cause =
        error instanceof Error && error.name !== "AbortError" ? error.message : "it does not answer";
      throw new StartError(`Cannot use the Redis of REDIS_URL: ${cause || "the connection was refused"}.`);
    }
    return new Cluster(redis, store, log);
  }

  /** `runningCodes` are the sessions that this process runs. */
  async start(runningCodes: () => string[]): Promise<void> {
    await this.peers.refresh();
    this.#timer = setTimeout(() => {
      void this.#tidy(runningCodes()).finally(() => this.#timer?.refresh());
    }, TIDY_EVERY_MS);
  }

  health(): { ok: boolean; problem?: string } {
    return { ok: this.#problem === undefined, problem: this.#problem };
  }

  /** The database claims codes too, so either one can keep them unique while the other is away. */
  async claim(code: string): Promise<boolean> {
    return (await ifReady(this.redis, () => claimInMatchmaker(code))) ?? true;
  }

  /** For when the database cannot say. */
  async listedOwner(code: string): Promise<ProcessRecord | undefined> {
    const listing = await ifReady(this.redis, () => this.driver.findOne({ roomId: code }));
    return listing && this.peers.withId(listing.processId);
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.redis.removeAllListeners("close");
    this.presence.shutdown();
    await ifPrompt(this.redis.quit());
    this.redis.disconnect();
  }

  async #tidy(codes: string[]): Promise<void> {
    await this.#relist(codes);
    const sweeps = ++this.#tidies % TIDIES_PER_SWEEP === 0 && this.peers.isFirst;
    // Read before the processes, so that a listing's process is never too new to be among them.
    const listings = sweeps ? await ifReady(this.redis, () => this.driver.query({})) : undefined;
    if (!(await this.peers.refresh())) return;
    for (const { roomId, processId } of listings ?? []) {
      if (this.peers.withId(processId)) continue;
      void this.driver.removeListing(roomId, processId);
      void matchMaker.stats.excludeProcess(processId);
    }
  }

  /** Redis may have come back empty, or a stale process may have written over a listing. */
  async #relist(codes: string[]): Promise<void> {
    const listed = await ifReady(this.redis, () => this.driver.findByIds(codes));
    if (!listed) return;
    for (const code of codes) {
      const room = localRoom(code);
      if (listed.get(code)?.processId !== matchMaker.processId) await room?.setMetadata(room.metadata);
    }
  }

  #noteProblem(problem: string | undefined): void {
    if (problem === this.#problem) return;
    this.#problem = problem;
    if (problem) this.log.warn(`${problem}; running rounds go on`);
    else this.log.info("Redis is back");
  }
}
