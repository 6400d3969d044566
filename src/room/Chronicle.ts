import { z } from "zod";
import type { GameEvent } from "../game/events.ts";
import { MAX_QUEUED_PICKS } from "../game/picks.ts";
import type { Round } from "../game/Round.ts";
import type { Session } from "../game/Session.ts";
import { restoreSnapshot, sessionSnapshot, takeSnapshot } from "../game/snapshot.ts";
import { ROOM_NAME } from "../protocol/vocabulary.ts";
import type { Checkpoint, SessionRecorder } from "../store/contract.ts";
import { logLineOf, type LogLine } from "./logLines.ts";

/** An honest round of the greatest length and pace logs under 5,000 lines. Past this only its end is logged. */
export const MAX_LOG_LINES = 20_000;

const roomSnapshot = z.object({ format: z.literal(1), logLength: z.number(), session: sessionSnapshot });

export function checkSnapshot(snapshot: unknown): void {
  roomSnapshot.parse(snapshot);
}

/** Tells the store what happens in a session, and brings a stored one back. */
export class Chronicle {
  #logLength = 0;
  /** Picks made between rounds, which open the next round's log. */
  #earlyPicks: { line: LogLine; at: Date }[] = [];

  constructor(
    private readonly session: Session,
    private readonly recorder: SessionRecorder,
  ) {}

  restore(snapshot: unknown): void {
    const saved = roomSnapshot.parse(snapshot);
    this.#logLength = saved.logLength;
    restoreSnapshot(this.session, saved.session);
  }

  checkpoint(): Checkpoint {
    const { session } = this;
    const logLength = this.#logLength;
    const snapshot: z.infer<typeof roomSnapshot> = { format: 1, logLength, session: takeSnapshot(session) };
    return { game: ROOM_NAME, snapshot, round: session.round && { id: session.state.round.id, logLength } };
  }

  onEvent(event: GameEvent): void {
    if (event.type === "start") this.#begin(event.round);
    const line = logLineOf(event);
    if (line) this.#log(line, new Date());
    if (event.type === "start") for (const { line, at } of this.#earlyPicks.splice(0)) this.#log(line, at);
    if (event.type === "end") this.#finish(event.round, event.finished);
    if (event.type === "close") this.recorder.close();
  }

  #log(line: LogLine, at: Date): void {
    const { round, state } = this.session;
    if (!round) {
      if (line.type === "pick")
        this.#earlyPicks = [...this.#earlyPicks, { line, at }].slice(-MAX_QUEUED_PICKS);
    } else if (this.#logLength < MAX_LOG_LINES || line.type === "end") {
      this.recorder.log(state.round.id, {
        seq: this.#logLength++,
        at: at.toISOString(),
        roundMs: round.elapsedMs,
        ...line,
      });
    }
  }

  #begin({ seed, roster }: Round): void {
    const { round, mode, options } = this.session.state;
    this.#logLength = 0;
    this.recorder.roundStarted({
      id: round.id,
      game: ROOM_NAME,
      mode,
      seed,
      options: { roundSeconds: options.roundSeconds, pace: options.pace, foods: options.foods.toArray() },
      startedAt: new Date(),
      players: [...roster.values()],
      hostKeys: this.#hostKeys(),
    });
  }

  #finish({ roster }: Round, finished: boolean): void {
    const { round, scores } = this.session.state;
    this.recorder.roundEnded({
      id: round.id,
      finished,
      endedAt: new Date(),
      players: [...roster.values()],
      scores: [...scores].map(([userId, points]) => ({ userId, points })),
      hostKeys: this.#hostKeys(),
    });
  }

  /** Where there never was a presenter, the report is for every member. */
  #hostKeys(): string[] {
    const { state, presenter, people } = this.session;
    return (state.hosted ? [presenter] : people).flatMap((seat) => seat?.key ?? []);
  }
}
