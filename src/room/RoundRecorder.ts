import type { z } from "zod";
import type { SessionEvent } from "../session/events.ts";
import { logLinesOf, type LogLine } from "../session/logLines.ts";
import type { Round } from "../session/Round.ts";
import type { Session } from "../session/Session.ts";
import { restoreSnapshot, takeSnapshot } from "../session/snapshot.ts";
import { saveState } from "../session/stateTree.ts";
import { picturesInUse } from "../session/words.ts";
import type { Checkpoint, SessionRecorder } from "../store/contract.ts";
import { ForwardClock } from "./ForwardClock.ts";
import { SNAPSHOT_FORMAT, type storedSession, type StoredSession } from "./storedSession.ts";

/** An honest round of the greatest length and pace logs under 5,000 lines. Past this only its end is logged. */
export const MAX_LOG_LINES = 20_000;

/** Tells the store what happens in a session's rounds, and brings a stored session back. */
export class RoundRecorder {
  #logLength = 0;
  #clock = new ForwardClock();

  constructor(
    private readonly session: Session,
    private readonly store: SessionRecorder,
  ) {}

  restore({ logLength, loggedAt, session }: StoredSession): void {
    this.#logLength = logLength;
    this.#clock = new ForwardClock(loggedAt);
    restoreSnapshot(this.session, session);
  }

  checkpoint(): Checkpoint {
    const { session } = this;
    const game = session.game.name;
    const logLength = this.#logLength;
    const snapshot: z.input<typeof storedSession> = {
      format: SNAPSHOT_FORMAT,
      game,
      logLength,
      loggedAt: this.#clock.latest,
      session: takeSnapshot(session),
    };
    const { round, state, classKey } = session;
    return {
      game,
      snapshot,
      round: round && { id: state.round.id, logLength },
      classKey,
      pictures: picturesInUse(state),
    };
  }

  onEvent(event: SessionEvent): void {
    const { round } = this.session;
    if (event.type === "start") this.#recordStart(event.round);
    if (round) for (const line of logLinesOf(event, this.session)) this.#log(round, line);
    if (event.type === "end") this.#recordEnd(event.round, event.finished);
    if (event.type === "close") this.store.close();
  }

  #log(round: Round, { at = this.#clock.now().toISOString(), ...line }: LogLine): void {
    if (this.#logLength >= MAX_LOG_LINES && line.type !== "end") return;
    this.store.log(this.session.state.round.id, {
      seq: this.#logLength++,
      at,
      roundMs: round.elapsedMs,
      ...line,
    });
  }

  #recordStart({ seed, roster }: Round): void {
    const { game, state } = this.session;
    const options = saveState(state.options) as Record<string, unknown>;
    this.#logLength = 0;
    this.#clock = new ForwardClock();
    this.store.roundStarted({
      id: state.round.id,
      game: game.name,
      ...(game.setupOf?.(state) ?? { mode: "", options }),
      seed,
      startedAt: this.#clock.now(),
      players: [...roster.values()],
      hostKeys: this.#hostKeys(),
      classKey: this.session.classKey,
    });
  }

  #recordEnd({ roster }: Round, finished: boolean): void {
    const { round, scores } = this.session.state;
    const isStandIn = this.session.classKey !== null && !this.session.presenter?.ownsClass;
    this.store.roundEnded({
      id: round.id,
      finished,
      endedAt: this.#clock.now(),
      players: [...roster.values()],
      scores: [...scores].map(([userId, points]) => ({ userId, points })),
      hostKeys: isStandIn ? [] : this.#hostKeys(),
    });
  }

  /** Where there never was a presenter, every member may run the session, and so may read its reports. */
  #hostKeys(): string[] {
    const { state, presenter, people } = this.session;
    return (state.hosted ? [presenter] : people).flatMap((seat) => seat?.key ?? []);
  }
}
