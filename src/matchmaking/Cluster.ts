import { matchMaker } from "@colyseus/core";
import type { Redis } from "ioredis";
import type { Logger } from "pino";
import { claimInMatchmaker } from "../room/RoomParts.ts";
import type { ProcessRecord, SessionStore } from "../store/contract.ts";
import { localRoom } from "./localRoom.ts";
import { Peers } from "./Peers.ts";
import { ifPrompt, ifReady, PatientDriver, PatientPresence } from "./redis.ts";
import { connectRedis, replaceWhenSilent } from "./redisConnection.ts";

const OUT_OF_REACH = "Redis is out of reach";
const TIDY_EVERY_MS = 1000;
/** Only one process needs to read every listing, and not often. */
const TIDIES_PER_SWEEP = 2;
/** A connection to Redis that leaves a ping unanswered for this long is replaced. */
const SILENCE_MS = 5000;

/**
 * This process as one of several. The database says who runs which session. Redis carries Colyseus's calls
 * between processes and its list of rooms, which is kept true here and can always be made anew.
 */
export class Cluster {
  readonly presence: PatientPresence;
  readonly driver: PatientDriver;
  readonly peers: Peers;
  #timer: NodeJS.Timeout | undefined;
  readonly #pings: NodeJS.Timeout[];
  readonly #lost = new Set<Redis>();
  #tidies = 0;

  private constructor(
    private readonly redis: Redis,
    store: SessionStore,
    private readonly log: Logger,
    silenceMs: number,
  ) {
    this.presence = new PatientPresence(redis);
    this.driver = new PatientDriver(redis);
    this.peers = new Peers(store);
    this.#pings = this.presence.connections.map((connection) => replaceWhenSilent(connection, silenceMs));
    for (const connection of this.presence.connections) {
      connection.on("close", () => this.#noteConnection(connection, false));
      connection.on("ready", () => this.#noteConnection(connection, true));
    }
  }

  static async connect(
    url: string,
    store: SessionStore,
    log: Logger,
    silenceMs = SILENCE_MS,
  ): Promise<Cluster> {
    return new Cluster(await connectRedis(url), store, log, silenceMs);
  }

  /** `runningCodes` are the sessions that this process runs. */
  async start(runningCodes: () => string[]): Promise<void> {
    await this.peers.refresh();
    this.#timer = setTimeout(() => {
      void this.#tidy(runningCodes()).finally(() => this.#timer?.refresh());
    }, TIDY_EVERY_MS);
  }

  health(): { ok: boolean; problem?: string } {
    return this.#lost.size === 0 ? { ok: true } : { ok: false, problem: OUT_OF_REACH };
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
    for (const ping of this.#pings) clearInterval(ping);
    for (const connection of this.presence.connections) connection.removeAllListeners("close");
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

  #noteConnection(connection: Redis, isReady: boolean): void {
    if (!isReady && this.#lost.size === 0) this.log.warn(`${OUT_OF_REACH}; running rounds go on`);
    if (!isReady) this.#lost.add(connection);
    else if (this.#lost.delete(connection) && this.#lost.size === 0) this.log.info("Redis is back");
  }
}
