import { hash } from "node:crypto";
import pino from "pino";
import type { HippoLogEntry } from "../../src/games/hippo/history/log.ts";
import type { RoundPlayer } from "../../src/protocol/history.ts";
import type { SessionRecorder } from "../../src/store/contract.ts";
import { openStore } from "../../src/store/openStore.ts";
import { TEST_GAMES } from "../store/TestDatabase.ts";

export const HOST_TOKEN = "the-token-of-the-lessons-host";
export const OTHER_HOST_TOKEN = "the-token-of-another-host";

type Deed = Omit<HippoLogEntry, "seq" | "at">;

export interface StoredRound {
  id: string;
  game?: string;
  sessionId: string;
  token: string;
  classKey?: string;
  mode?: string;
  /** Hours after the first round of all. */
  hour?: number;
  players: RoundPlayer[];
  deeds: Deed[];
  finished: boolean;
}

export const hippo = (userId: string, color: RoundPlayer["color"] = "red", bot = false): RoundPlayer => ({
  userId,
  role: "Hippo Player",
  color,
  bot,
});

const mia: RoundPlayer = { userId: "Mia", role: "AAC User", color: null, bot: false };
const [zoe, formula, proto, robot] = [
  hippo("<b>Zoë</b>"),
  hippo("=1+1", "blue"),
  hippo("__proto__", "green"),
  hippo("Robo", "yellow", true),
];

const who = ({ userId, role, bot }: RoundPlayer) => ({ userId, role, bot });
export const picks = (second: number, foodId: Deed["foodId"], effect?: Deed["effect"]): Deed => ({
  roundMs: second * 1000,
  type: "pick",
  ...who(mia),
  foodId,
  effect,
});
export const catches = (second: number, player: RoundPlayer, points: number, score: number): Deed => ({
  roundMs: second * 1000,
  type: "catch",
  ...who(player),
  foodId: "apple",
  correct: points > 0,
  points,
  score,
});

/** A minute's round. Mia's timed picks are 4, 10 and 31 s apart. */
export const LESSON: StoredRound = {
  id: "lesson",
  sessionId: "PAND7",
  token: HOST_TOKEN,
  players: [mia, zoe, formula, proto, robot],
  finished: true,
  deeds: [
    picks(0, "pear"),
    picks(2, "apple"),
    { roundMs: 3000, type: "wave", wave: 1, foodId: "apple", angle: -12.5 },
    picks(6, "apple", "grow"),
    catches(7, zoe, 2, 2),
    catches(8, formula, 1, 1),
    catches(9, robot, 1, 1),
    picks(16, "pizza"),
    catches(19, formula, -1, 0),
    { roundMs: 20_000, type: "pause" },
    picks(20, "pizza"),
    { roundMs: 20_000, type: "resume" },
    catches(25, zoe, 1, 3),
    { ...picks(30, "leek"), userId: "Ms Lee", role: "Presenter" },
    catches(34, zoe, -1, 2),
    catches(40, proto, 1, 1),
    picks(47, "apple"),
    catches(52, zoe, 1, 3),
  ],
};

/** One hippo's round, in another session. */
export function smallRound(id: string, name: string, points: number): StoredRound {
  const player = hippo(name);
  const deeds = [catches(5, player, points, points)];
  return { id, sessionId: "HERD2", token: OTHER_HOST_TOKEN, players: [player], deeds, finished: true };
}

/** Writes the rounds through the real store, an hour apart and the oldest first, for a server to find at its start. */
export async function storeRounds(dataDir: string, rounds: StoredRound[]): Promise<void> {
  const self = { processId: "seeder", publicAddress: null, peerUrl: null };
  const store = await openStore({ ...TEST_GAMES, dataDir, log: pino({ level: "silent" }), process: self });
  const recorders = new Map<string, SessionRecorder>();
  for (const [hour, round] of rounds.entries()) {
    const recorder =
      recorders.get(round.sessionId) ?? (await store.sessions.claim(round.sessionId, "hippo"))!;
    recorders.set(round.sessionId, recorder);
    record(recorder, round, Date.UTC(2026, 2, 2, 9 + (round.hour ?? hour)));
  }
  for (const recorder of recorders.values()) recorder.close();
  await store.close();
}

function record(
  recorder: SessionRecorder,
  { id, game = "hippo", mode = "Medium", token, classKey, players, deeds, finished }: StoredRound,
  startMs: number,
) {
  const hostKeys = [hash("sha256", token)];
  const options = { roundSeconds: 60, pace: 0.75, foods: ["apple" as const, "pizza" as const] };
  recorder.roundStarted({
    id,
    game,
    mode,
    classKey: classKey && hash("sha256", classKey),
    seed: 42,
    options,
    startedAt: new Date(startMs),
    players,
    hostKeys,
  });

  const endMs = finished ? 60_000 : 30_000;
  const log: Deed[] = [{ roundMs: 0, type: "start" }, ...deeds, { roundMs: endMs, type: "end" }];
  for (const [seq, deed] of log.entries()) {
    recorder.log(id, { seq, at: new Date(startMs + deed.roundMs).toISOString(), ...deed });
  }

  const scores = players
    .filter(({ role }) => role === "Hippo Player")
    .map(({ userId }) => ({
      userId,
      points: deeds.findLast((deed) => deed.userId === userId && deed.type === "catch")?.score ?? 0,
    }));
  recorder.roundEnded({ id, finished, endedAt: new Date(startMs + endMs), players, scores, hostKeys });
}
