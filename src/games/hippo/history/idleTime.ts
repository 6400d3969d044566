import type { HippoLogEntry } from "./log.ts";

/** One hippo's catches, parted by whether somebody steered, and for how much play time nobody did. */
export function partByIdleTime(log: HippoLogEntry[], userId: string) {
  const endMs = log.at(-1)?.roundMs ?? 0;
  const own = log.filter((entry) => entry.userId === userId);
  const stretches: { fromMs: number; untilMs: number }[] = [];
  for (const { type, roundMs, sinceMs = roundMs } of own) {
    const open = stretches.at(-1);
    if (type === "idle") stretches.push({ fromMs: sinceMs, untilMs: Infinity });
    else if (type === "active" && open) open.untilMs = roundMs;
  }
  const isIdle = ({ roundMs }: HippoLogEntry) =>
    stretches.some(({ fromMs, untilMs }) => roundMs > fromMs && roundMs <= untilMs);
  const catches = own.filter(({ type }) => type === "catch");
  return {
    steered: catches.filter((entry) => !isIdle(entry)),
    unsteered: catches.filter(isIdle),
    idleMs: stretches.reduce((sum, { fromMs, untilMs }) => sum + Math.min(untilMs, endMs) - fromMs, 0),
  };
}
