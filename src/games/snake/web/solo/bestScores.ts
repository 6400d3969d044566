import { isRecord, recall, remember } from "../../../../web/storage.ts";
import type { RuleSet } from "../ruleSets.ts";

const STORAGE_KEY = "hippo.snake.best";

function recallAll(): Record<string, unknown> {
  const saved = recall("localStorage", STORAGE_KEY);
  return isRecord(saved) ? saved : {};
}

export function bestScore(set: RuleSet): number {
  const score = recallAll()[set];
  return typeof score === "number" && Number.isSafeInteger(score) ? Math.max(0, score) : 0;
}

export function noteScore(set: RuleSet, score: number): void {
  if (score > bestScore(set)) remember("localStorage", STORAGE_KEY, { ...recallAll(), [set]: score });
}
