import type { Mode } from "../protocol/vocabulary.ts";

interface ModeRules {
  /** Pixels a second, at pace 1. */
  foodSpeed: number;
  penalty: boolean;
  verbs: boolean;
}

export const MODE_RULES: Record<Mode, ModeRules> = {
  Easy: { foodSpeed: 100, penalty: false, verbs: false },
  Medium: { foodSpeed: 125, penalty: true, verbs: true },
  Hard: { foodSpeed: 150, penalty: true, verbs: true },
};
