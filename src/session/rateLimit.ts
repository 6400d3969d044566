import { Refusal } from "../protocol/errors.ts";

interface RateLimit {
  times: number;
  perMs: number;
  /** What somebody who goes over it is told. */
  message: string;
}

/** Refuses one more act if the earlier ones fill the limit. Otherwise it gives the times that count from now on. */
export function countAgainst(
  { times, perMs, message }: RateLimit,
  earlierMs: number[],
  nowMs: number,
): number[] {
  const recentMs = earlierMs.filter((atMs) => nowMs - atMs < perMs);
  if (recentMs.length >= times) throw new Refusal("RATE_LIMITED", message);
  return [...recentMs, nowMs];
}
