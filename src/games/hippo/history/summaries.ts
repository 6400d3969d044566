import type { PlayerSummary, RoundDetail } from "../../../protocol/history.ts";
import { builtInFoodOf } from "./builtInFood.ts";
import { partByIdleTime } from "./idleTime.ts";
import type { HippoLogEntry } from "./log.ts";

/** What each child's progress keeps of a round. A child who changed roles in it gets a summary for each. */
export function summarize({ players, options }: RoundDetail, log: HippoLogEntry[]): PlayerSummary[] {
  const namesIn = (role: string) => [
    ...new Set([...players, ...log].flatMap((one) => (one.role === role && !one.bot && one.userId) || [])),
  ];
  const pickers = namesIn("AAC User").map((userId) => ({
    userId,
    role: "AAC User",
    words: countWords(log.filter((entry) => entry.userId === userId && entry.role === "AAC User")),
  }));
  const hippos = namesIn("Hippo Player").map((userId) => {
    const { steered, idleMs } = partByIdleTime(log, userId);
    const correct = steered.filter((entry) => entry.correct).length;
    const figures = { correct, wrong: steered.length - correct, playedMs: timeInPond(log, userId), idleMs };
    return { userId, role: "Hippo Player", ...figures, pace: Number(options.pace) };
  });
  return [...pickers, ...hippos];
}

/** Foods, verbs and core words all count. The pick that "more" brought about is not said again. */
function countWords(entries: HippoLogEntry[]): Record<string, number> {
  const counts = new Map<string, number>();
  for (const entry of entries) {
    const isSaid = entry.type === "pick" && !entry.repeated;
    const said = isSaid
      ? [builtInFoodOf(entry) ?? entry.label, entry.effectLabel ?? entry.effect]
      : [entry.word];
    for (const word of said) if (word) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return Object.fromEntries(counts);
}

function timeInPond(log: HippoLogEntry[], userId: string): number {
  const moves = log.filter((entry) => entry.userId === userId && ["join", "leave"].includes(entry.type));
  const entersPond = (entry?: HippoLogEntry) => entry?.type === "join" && entry.role === "Hippo Player";
  const first = log.find((entry) => entry.userId === userId && entry.role === "Hippo Player");
  let sinceMs = entersPond(first) ? undefined : 0;
  let total = 0;
  for (const move of moves) {
    total += move.roundMs - (sinceMs ?? move.roundMs);
    sinceMs = entersPond(move) ? move.roundMs : undefined;
  }
  const endMs = log.at(-1)?.roundMs ?? 0;
  return total + endMs - (sinceMs ?? endMs);
}
