import { randomUUID } from "node:crypto";
import type { LogEntry } from "../../protocol/history.ts";
import type { RecordedSession, RoundEnd, RoundStart, SessionRecorder } from "../contract.ts";
import type { HeldSessions } from "./HeldSessions.ts";
import type { Change, StoredCheckpoint } from "./writes.ts";

/** One process's hold on one session, from its claim or adoption until it is closed, released or lost. */
export class SessionLease implements SessionRecorder {
  readonly id = randomUUID();
  /** Stored only by a claim, so an adopted session keeps the time at which it was opened. */
  readonly beganAt = new Date().toISOString();
  state: "open" | "released" | "closed" | "lost" = "open";
  /** False until the database has confirmed the claim or the adoption. */
  hasRow = false;
  writesMade = 0;
  queuedWrites = 0;
  /** Counts the session's changes, so that one made during a batch is not taken for saved. */
  private readonly changes = { made: 0, taken: 0, saved: 0 };
  private session?: RecordedSession;
  private runningRound?: RoundStart;
  private cannotCheckpoint = false;

  constructor(
    readonly code: string,
    public game: string,
    private readonly held: HeldSessions,
  ) {}

  get isCurrent(): boolean {
    return this.held.isCurrent();
  }

  get isUnsaved(): boolean {
    return this.state === "open" && (!this.hasRow || this.changes.saved !== this.changes.made);
  }

  attach(session: RecordedSession): void {
    this.session = session;
    if (this.state === "lost") queueMicrotask(() => this.tellLost());
    this.changed();
    this.record({ type: "touch" });
    this.held.flushSoon();
  }

  changed(): void {
    this.changes.made++;
  }

  roundStarted(round: RoundStart): void {
    this.game = round.game;
    this.runningRound = round;
    this.record({ type: "start", round });
    this.held.flushSoon();
  }

  log(roundId: string, entry: LogEntry): void {
    this.record({ type: "log", game: this.game, roundId, entry });
  }

  roundEnded(round: RoundEnd): void {
    this.record({
      type: "end",
      round,
      start: this.runningRound?.id === round.id ? this.runningRound : undefined,
    });
    this.runningRound = undefined;
    this.held.flushSoon();
  }

  save(): Promise<boolean> {
    this.record({ type: "touch" });
    return this.held.writer.flush();
  }

  close(): void {
    this.finish("closed", { type: "close" });
    this.held.flushSoon();
  }

  release(): Promise<void> {
    const checkpoint = this.takeCheckpoint();
    if (checkpoint) this.record({ type: "checkpoint", checkpoint });
    this.finish("released", { type: "release" });
    return this.held.drain();
  }

  /** Called when the batch with the latest checkpoint has been committed. */
  confirm(): void {
    this.hasRow = true;
    this.changes.saved = this.changes.taken;
  }

  lose(): void {
    if (this.state !== "open") return;
    this.state = "lost";
    this.tellLost();
  }

  takeCheckpoint(): StoredCheckpoint | undefined {
    this.changes.taken = this.changes.made;
    if (this.state !== "open" || !this.session) return undefined;
    try {
      const { game, snapshot, round, classKey = null, pictures = [] } = this.session.checkpoint();
      this.game = game;
      return {
        game,
        snapshot: Buffer.from(JSON.stringify(snapshot)),
        roundId: round?.id ?? null,
        logLength: round?.logLength ?? 0,
        classKey,
        pictures: pictures.join(" "),
      };
    } catch (err) {
      if (!this.cannotCheckpoint) this.held.log.error({ err, sessionId: this.code }, "A checkpoint failed");
      this.cannotCheckpoint = true;
      return undefined;
    }
  }

  private record(change: Change): void {
    if (this.state === "open") this.held.enqueue(this, change);
  }

  private finish(state: "released" | "closed", change: Change): void {
    if (this.state !== "open") return;
    this.state = state;
    this.session = undefined;
    this.held.enqueue(this, change);
  }

  private tellLost(): void {
    const { session } = this;
    this.session = undefined;
    try {
      session?.onLost();
    } catch (err) {
      this.held.log.error({ err, sessionId: this.code }, "A lost session failed to stop");
    }
  }
}
