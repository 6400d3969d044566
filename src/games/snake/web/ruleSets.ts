import classic from "emoji:joystick";
import tiny from "emoji:lady-beetle";
import rocket from "emoji:rocket";
import garden from "emoji:sunflower";
import gentle from "emoji:turtle";
import type { SnakeOptions } from "../messages.ts";
import { MOVE_MS, SIZE } from "../vocabulary.ts";

export type Rules = Omit<SnakeOptions, "roundSeconds" | "countdown">;

/** Best scores are kept under these names, so a set's rules do not change once it is released. */
export const RULE_SETS = {
  gentle: { size: 12, stepMs: 600, walls: "wrap", speedUp: false, ending: "timed" },
  garden: { size: SIZE.standard, stepMs: MOVE_MS.standard, walls: "solid", speedUp: false, ending: "timed" },
  classic: { size: 20, stepMs: 100, walls: "solid", speedUp: false, ending: "crash" },
  rocket: { size: 16, stepMs: 400, walls: "wrap", speedUp: true, ending: "crash" },
  tiny: { size: SIZE.min, stepMs: 500, walls: "solid", speedUp: false, ending: "timed" },
} satisfies Record<string, Rules>;
export type RuleSet = keyof typeof RULE_SETS;

export const RULE_SET_NAMES = Object.keys(RULE_SETS) as RuleSet[];
export const RULE_SET_PICTURES: Record<RuleSet, string> = { gentle, garden, classic, rocket, tiny };

export function ruleSetOf(rules: Rules): RuleSet | undefined {
  return RULE_SET_NAMES.find((name) =>
    Object.entries(RULE_SETS[name]).every(([rule, value]) => rules[rule as keyof Rules] === value),
  );
}
