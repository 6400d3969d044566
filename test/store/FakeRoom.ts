import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import type { HippoLogEntry as LogEntry } from "../../src/games/hippo/history/log.ts";
import type { RoundPlayer } from "../../src/protocol/history.ts";
import type { Checkpoint, RecordedSession, SessionRecorder, Store } from "../../src/store/contract.ts";

export const PLAYERS: RoundPlayer[] = [
  { userId: "Ana", role: "Hippo Player", color: "red", bot: false },
  { userId: "Robot", role: "Hippo Player", color: "blue", bot: true },
  { userId: "Ben", role: "AAC User", color: null, bot: false },
];

/** Uses a recorder as a room does, with no game behind it. */
export class FakeRoom implements RecordedSession {
  note = "";
  lost = false;
  classKey?: string;
  pictures: string[] = [];
  round: { id: string; logLength: number } | null = null;

  constructor(
    readonly recorder: SessionRecorder,
    public game = "hippo",
  ) {
    recorder.attach(this);
  }

  static async claim(store: Store, code = "ABCDE", game = "hippo"): Promise<FakeRoom> {
    const recorder = await store.sessions.claim(code, game);
    assert.ok(recorder, `${code} is free`);
    return new FakeRoom(recorder, game);
  }

  static async inClass(store: Store, classKey: string, code = "ABCDE", game = "hippo"): Promise<FakeRoom> {
    const room = Object.assign(await FakeRoom.claim(store, code, game), { classKey });
    await room.recorder.save();
    return room;
  }

  checkpoint(): Checkpoint {
    const { game, note, round, classKey, pictures } = this;
    return { game, snapshot: { note, round }, round, classKey, pictures };
  }

  onLost(): void {
    this.lost = true;
  }

  start(players = PLAYERS, startedAt = new Date("2026-03-01T09:00:00Z")): string {
    const id = randomUUID();
    this.round = { id, logLength: 0 };
    this.recorder.roundStarted({
      id,
      game: this.game,
      mode: "Hard",
      seed: 0xffffffff,
      options: { roundSeconds: 60, pace: 0.5, foods: ["apple", "leek"] },
      startedAt,
      players,
      hostKeys: ["first-key"],
      classKey: this.classKey,
    });
    return id;
  }

  log(fields: Partial<LogEntry> = { type: "catch", userId: "Ana", correct: true }): LogEntry {
    const round = this.round!;
    const entry: LogEntry = {
      seq: round.logLength++,
      at: "2026-03-01T09:00:01.000Z",
      roundMs: 1000,
      type: "wave",
      ...fields,
    };
    this.recorder.log(round.id, entry);
    return entry;
  }

  end(
    scores: [string, number][] = [["Ana", 3]],
    { minute = 1, finished = true, players = PLAYERS, hostKeys = [] as string[] } = {},
  ): void {
    const { id } = this.round!;
    this.round = null;
    this.recorder.roundEnded({
      id,
      finished,
      endedAt: new Date(Date.UTC(2026, 2, 1, 9, minute)),
      players,
      scores: scores.map(([userId, points]) => ({ userId, points })),
      hostKeys,
    });
  }

  /** A whole round, with one catch. */
  play(...ending: Parameters<FakeRoom["end"]>): string {
    const id = this.start(ending[1]?.players);
    this.log();
    this.end(...ending);
    return id;
  }
}
