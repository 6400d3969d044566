import { isDeepStrictEqual } from "node:util";
import type { RoundResult } from "./Classroom.ts";

export interface ScoreCheck {
  rounds: number;
  /** All that were scored. With none, agreeing says little. */
  points: number;
  /** A line for each round whose clients did not all end with the same scores. */
  disagreements: string[];
}

export function checkScores(results: RoundResult[]): ScoreCheck {
  const check: ScoreCheck = { rounds: results.length, points: 0, disagreements: [] };
  for (const { code, scores } of results) {
    const [first] = scores.values();
    for (const points of Object.values(first ?? {})) check.points += points;
    if (first && [...scores.values()].every((other) => isDeepStrictEqual(other, first))) continue;
    const views = Array.from(
      scores,
      ([userId, seen]) => `${userId} saw ${seen ? JSON.stringify(seen) : "no end"}`,
    );
    check.disagreements.push(`Room ${code}: ${views.join(", ")}`);
  }
  return check;
}
