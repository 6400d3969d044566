import type { RoundPlayer } from "../../../../protocol/history.ts";
import { partByIdleTime } from "../../history/idleTime.ts";
import type { HippoLogEntry, HippoRoundDetail } from "../../history/log.ts";
import type { CoreWord, Verb, WordId } from "../../vocabulary.ts";

// Every time here is play time, in ms.

export interface HippoTally extends RoundPlayer {
  points: number;
  correctAt: number[];
  wrongAt: number[];
  /** The time in which nobody steered, and its catches, which are in neither list. */
  idleMs: number;
  unsteered: number;
}

export interface AacTally extends RoundPlayer {
  pickedAt: number[];
  /** With how often each was said, the commonest first. */
  foods: [WordId, number][];
  verbs: [Verb, number][];
  coreWords: [CoreWord, number][];
  /** Absent with fewer than two timed picks. */
  gaps?: { median: number; longest: number };
}

export function tallyRound(round: HippoRoundDetail, log: HippoLogEntry[]) {
  const scores = new Map(Object.entries(round.scores));
  const picks = log.filter(({ type }) => type === "pick");
  const catches = log.filter(({ type }) => type === "catch");
  const untimed = whileClockStood(log);

  const hippos = playersIn("Hippo Player", round, catches).map((player): HippoTally => {
    const own = catches.filter(({ userId }) => userId === player.userId);
    const { steered, unsteered, idleMs } = partByIdleTime(log, player.userId);
    return {
      ...player,
      points: scores.get(player.userId) ?? own.at(-1)?.score ?? 0,
      correctAt: timesOf(steered.filter(({ correct }) => correct)),
      wrongAt: timesOf(steered.filter(({ correct }) => !correct)),
      idleMs,
      unsteered: unsteered.length,
    };
  });

  const aacPicks = picks.filter(({ role }) => role !== "Presenter");
  const aacUsers = playersIn("AAC User", round, aacPicks).map((player): AacTally => {
    const own = aacPicks.filter(({ userId }) => userId === player.userId);
    const said = own.filter(({ repeated }) => !repeated);
    return {
      ...player,
      pickedAt: timesOf(own),
      foods: countEach(said.flatMap(({ foodId }) => foodId ?? [])),
      verbs: countEach(said.flatMap(({ effect }) => effect ?? [])),
      coreWords: countEach(log.flatMap(({ userId, word }) => (userId === player.userId && word) || [])),
      gaps: gapsBetween(timesOf(own.filter((pick) => !untimed.has(pick)))),
    };
  });

  /** What the class's own words were called in this round. */
  const labels = {
    foods: new Map(picks.map(({ foodId, label }) => [foodId, label])),
    verbs: new Map(picks.map(({ effect, effectLabel }) => [effect, effectLabel])),
  };
  return { hippos, aacUsers, labels, presenterPicks: picks.length - aacPicks.length };
}

export type Labels = ReturnType<typeof tallyRound>["labels"];

/** The log adds whom the round's list lacks: a latecomer to a running round, or someone who changed roles. */
function playersIn(
  role: RoundPlayer["role"],
  round: HippoRoundDetail,
  entries: HippoLogEntry[],
): RoundPlayer[] {
  const players = new Map(round.players.filter((one) => one.role === role).map((one) => [one.userId, one]));
  for (const { userId, bot = false } of entries) {
    if (userId !== undefined && !players.has(userId)) players.set(userId, { userId, role, color: null, bot });
  }
  return [...players.values()];
}

/** What happened in the lobby or during a pause, and so would seem to have taken no time. */
function whileClockStood(log: HippoLogEntry[]): Set<HippoLogEntry> {
  const entries = new Set<HippoLogEntry>();
  let paused = false;
  for (const entry of log) {
    if (entry.type === "pause" || entry.type === "restore") paused = true;
    else if (entry.type === "resume" || entry.type === "wave") paused = false;
    else if (paused || entry.roundMs === 0) entries.add(entry);
  }
  return entries;
}

function timesOf(entries: HippoLogEntry[]): number[] {
  return entries.map(({ roundMs }) => roundMs);
}

function countEach<Word>(said: Word[]): [Word, number][] {
  const counts = new Map<Word, number>();
  for (const word of said) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}

function gapsBetween(times: number[]): AacTally["gaps"] {
  const gaps = times
    .slice(1)
    .map((time, index) => time - (times[index] ?? 0))
    .sort((a, b) => a - b);
  const middle = (gaps.length - 1) / 2;
  const [lower, upper, longest] = [gaps[Math.floor(middle)], gaps[Math.ceil(middle)], gaps.at(-1)];
  if (lower === undefined || upper === undefined || longest === undefined) return undefined;
  return { median: (lower + upper) / 2, longest };
}
