import { setTimeout as delay } from "node:timers/promises";
import { matchMaker } from "@colyseus/core";
import type { Logger } from "pino";
import { claimFreeCode } from "../door/codes.ts";
import { isCode } from "../protocol/codes.ts";
import { Refusal } from "../protocol/errors.ts";
import type { GameRoom } from "../room/GameRoom.ts";
import { LiveSession } from "../room/LiveSession.ts";
import { FromServer, type RoomParts, type RoomServices } from "../room/RoomParts.ts";
import { readStoredSession } from "../room/storedSession.ts";
import { RoundRecorder } from "../room/RoundRecorder.ts";
import type { ThreadLoad } from "../room/ThreadLoad.ts";
import type { Session } from "../session/Session.ts";
import type { Game } from "../session/Game.ts";
import type { AdoptedSession, ProcessRecord, SessionRecorder, SessionStore } from "../store/contract.ts";
import type { Cluster } from "./Cluster.ts";
import { localRoom } from "./localRoom.ts";

/** A dead process keeps its sessions until its lease of 5 s has run out, so a knock must outlast that. */
const REACH_MS = 9000;
const RETRY_MS = 200;
const DISPOSAL_POLL_MS = 5;

/** Where a session runs: here, or on another process. */
export type Place = LiveSession | ProcessRecord;

type OwnParts = Pick<RoomParts, "code" | "stored"> & { recorder: SessionRecorder };

export interface DirectoryParts {
  store: SessionStore;
  cluster: Cluster | undefined;
  services: RoomServices;
  games: Game[];
  /** What a new session's options start as, in each game that has them. */
  defaults: { roundSeconds: number };
  maxRooms: number;
  /** Left out, only `maxRooms` limits the sessions. */
  load?: Pick<ThreadLoad, "isFull">;
  log: Logger;
  /** Replaces the random draw of codes. */
  drawCode?: () => string;
}

/** Opens sessions, finds them by their code, and restores those that no process runs. */
export class Directory {
  readonly #running = new Map<string, LiveSession>();
  /** Codes that are being claimed or restored. */
  readonly #arriving = new Set<string>();
  readonly #adoptions = new Map<string, Promise<LiveSession | undefined>>();
  /** Codes whose failure has been logged. */
  readonly #failedToStart = new Set<string>();
  /** What `open` was given, by code. It lasts through a switch of game. */
  readonly #onGone = new Map<string, () => void>();
  #opening = 0;
  #stopping = false;

  constructor(private readonly parts: DirectoryParts) {}

  get sessions(): ReadonlyMap<string, LiveSession> {
    return this.#running;
  }

  get isStopping(): boolean {
    return this.#stopping;
  }

  /** Whether a new session would be refused with `SERVER_FULL`. */
  get isFull(): boolean {
    return this.#whyFull() !== undefined;
  }

  /**
   * A new session always opens on this process: what spreads clients over the processes spreads sessions too.
   * `onGone` is called once it has stopped, or if it does not open.
   */
  async open(game: string, onGone: () => void = () => undefined): Promise<LiveSession> {
    const { drawCode, log } = this.parts;
    const whyFull = this.#whyFull();
    this.#opening++;
    try {
      if (whyFull) throw new Refusal("SERVER_FULL", whyFull);
      if (this.#stopping) throw unavailable();
      const live = await claimFreeCode((code) => this.#openAs(code, game), drawCode);
      this.#onGone.set(live.code, onGone);
      log.debug({ rooms: this.#running.size }, "session opened");
      return live;
    } catch (error) {
      onGone();
      throw error;
    } finally {
      this.#opening--;
    }
  }

  async exists(code: string): Promise<boolean> {
    return (await this.#locate(code)) !== undefined;
  }

  /** Nothing if no session has the code, or if it runs elsewhere and the database does not answer. */
  async gameOf(code: string): Promise<string | undefined> {
    return this.#running.get(code)?.session.game.name ?? this.parts.store.gameOf(code).catch(() => undefined);
  }

  /**
   * Calls `knock` with the session's place, again and again until it resolves to something other than
   * `undefined`. Meanwhile the session may be restored, here or elsewhere. No such session gives nothing.
   */
  async reach<Answer>(
    code: string,
    knock: (place: Place) => Promise<Answer | undefined>,
  ): Promise<Answer | undefined> {
    const deadline = performance.now() + REACH_MS;
    while (!this.#stopping && performance.now() < deadline) {
      const found = await this.#locate(code);
      if (found === undefined) return undefined;
      const place = found === "orphan" ? await this.#adopt(code) : found;
      // A process that ran alone takes no knock from another, so its lease has to run out first.
      const answer = place && (isHere(place) || place.peerUrl !== null) ? await knock(place) : undefined;
      if (answer !== undefined) return answer;
      await delay(RETRY_MS);
    }
    throw unavailable();
  }

  /** Whether `key` is the digest of the seat token of that session's host. */
  async isHost(code: string, key: string): Promise<boolean> {
    const ask = () => matchMaker.remoteRoomCall<GameRoom>(code, "isHostKey", [key]).catch(() => undefined);
    return (await this.reach(code, ask)) === true;
  }

  /** Takes a child's name out of a session, wherever it runs. It rejects if that could not be saved. */
  async eraseName(code: string, userId: string): Promise<void> {
    const erase = () => matchMaker.remoteRoomCall<GameRoom>(code, "eraseName", [userId]).catch(() => false);
    await this.reach(code, async () => ((await erase()) === true ? true : undefined));
  }

  /** The other processes. There are none while the database does not answer. */
  async peers(): Promise<ProcessRecord[]> {
    const all = this.parts.cluster ? await this.parts.store.liveProcesses().catch(() => []) : [];
    return all.filter(({ processId }) => processId !== matchMaker.processId);
  }

  async restoreAll(): Promise<void> {
    const adopted = await this.parts.store.adoptAll();
    await Promise.allSettled(adopted.map((session) => this.#restore(session)));
    if (adopted.length > 0) this.parts.log.info({ sessions: this.#running.size }, "sessions restored");
  }

  /** From now on nothing opens and nobody joins. */
  stop(): void {
    this.#stopping = true;
  }

  #whyFull(): string | undefined {
    const { maxRooms, load } = this.parts;
    const sessions = this.#running.size + this.#opening;
    if (sessions >= maxRooms) return `This server holds at most ${maxRooms} sessions (MAX_ROOMS)`;
    return load?.isFull(sessions)
      ? "This server is too busy for another session; try again later"
      : undefined;
  }

  async #locate(code: string): Promise<Place | "orphan" | undefined> {
    if (!isCode(code)) return undefined;
    const owner = this.#running.has(code) ? undefined : await this.#ownerOf(code);
    const live = this.#running.get(code);
    if (live?.session.closed) return undefined;
    // A session that is between two games is waited for, like one that is being restored.
    if (live) return live.isRunning ? live : "orphan";
    if (owner === undefined && this.#arriving.has(code)) return "orphan";
    if (owner === undefined || owner === "orphan" || owner.processId !== matchMaker.processId) return owner;
    // Ours by the store, but not running: it is on its way in, or its closing is not yet written.
    return this.#arriving.has(code) ? "orphan" : undefined;
  }

  /** Without the database, a lone process knows all sessions. One of several knows only those that Redis lists. */
  async #ownerOf(code: string): Promise<ProcessRecord | "orphan" | undefined> {
    const { store, cluster } = this.parts;
    try {
      return await store.locate(code);
    } catch {
      const listed = await cluster?.listedOwner(code);
      if (cluster && !listed) throw unavailable();
      return listed;
    }
  }

  #openAs(code: string, game: string): Promise<LiveSession | undefined> {
    return this.#holdingCode(code, async () => {
      if ((await this.parts.cluster?.claim(code)) === false) return undefined;
      const recorder = await this.parts.store.claim(code, game);
      if (!recorder) return undefined;
      try {
        return await this.#createRoom(game, { code, recorder });
      } catch (error) {
        recorder.close();
        throw error;
      }
    });
  }

  /** All who ask for a session while it is being restored share the outcome, which may be a `Refusal`. */
  #adopt(code: string): Promise<LiveSession | undefined> {
    const adoption =
      this.#adoptions.get(code) ??
      this.#holdingCode(code, async () => {
        const adopted = await this.parts.store.adopt(code).catch((error: unknown) => {
          if (error instanceof Refusal) throw error;
        });
        return adopted ? this.#restore(adopted) : undefined;
      }).finally(() => this.#adoptions.delete(code));
    this.#adoptions.set(code, adoption);
    return adoption;
  }

  /** Colyseus lets two rooms have one id, so only one task at a time may bring a code to this process. */
  async #holdingCode<Result>(code: string, task: () => Promise<Result>): Promise<Result | undefined> {
    if (this.#arriving.has(code) || localRoom(code)) return undefined;
    this.#arriving.add(code);
    try {
      return await task();
    } finally {
      this.#arriving.delete(code);
    }
  }

  /** A restored session is taken in even above the cap on rooms. If its room does not start, it stays stored. */
  async #restore({ code, recorder, snapshot }: AdoptedSession): Promise<LiveSession> {
    try {
      const stored = readStoredSession(snapshot, this.parts.games);
      return await this.#createRoom(stored.game, { code, recorder, stored });
    } catch (err) {
      await recorder.release();
      if (this.#stopping) throw unavailable();
      if (!this.#failedToStart.has(code))
        this.parts.log.error({ err, sessionId: code }, "a stored session's room did not start");
      this.#failedToStart.add(code);
      throw new Refusal(
        "SERVER_ERROR",
        `Session ${code} is kept, but its room did not start; the server's log says why`,
      );
    }
  }

  async #createRoom(game: string, own: OwnParts): Promise<LiveSession> {
    if (this.#stopping) throw unavailable();
    const opened = Promise.withResolvers<LiveSession>();
    const fromServer = new FromServer({
      ...this.parts.services,
      games: this.parts.games,
      ...own,
      onOpen: opened.resolve,
    });
    await matchMaker.createRoom(game, { ...this.parts.defaults, fromServer });
    const live = await opened.promise;
    this.#running.set(live.code, live);
    live.watch({
      onSwitch: (next) => void this.#reopenAs(next, own),
      onStop: (why) => {
        this.#running.delete(live.code);
        if (why !== "switched") this.#noteGone(live.code);
      },
    });
    return live;
  }

  /** Opens the next game's room under the same code and lease. Those who knock meanwhile wait. */
  async #reopenAs(next: Session, { code, recorder }: OwnParts): Promise<void> {
    const checkpoint = new RoundRecorder(next, recorder).checkpoint();
    recorder.attach({ checkpoint: () => checkpoint, onLost: () => undefined });
    this.#arriving.add(code);
    try {
      while (localRoom(code)) await delay(DISPOSAL_POLL_MS);
      await this.#restore({ ...checkpoint, code, recorder });
    } catch {
      // The session stays stored, and `#restore` has logged why.
      this.#noteGone(code);
    } finally {
      this.#arriving.delete(code);
    }
  }

  #noteGone(code: string): void {
    this.#onGone.get(code)?.();
    this.#onGone.delete(code);
  }
}

export function isHere(place: Place): place is LiveSession {
  return place instanceof LiveSession;
}

function unavailable(): Refusal {
  return new Refusal("SERVER_UNAVAILABLE", "The session's server is stopping or out of reach; try again");
}
