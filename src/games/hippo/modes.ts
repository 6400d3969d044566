import { setOptions } from "../../session/options.ts";
import { startUnlessRunning } from "../../session/rules.ts";
import type { ClientMessages } from "./messages.ts";
import type { HippoSeat, HippoSession } from "./types.ts";
import type { Mode } from "./vocabulary.ts";
import { requireWord } from "./words.ts";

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

export function setHippoOptions(session: HippoSession, wishes: ClientMessages["SET_OPTIONS"]): void {
  for (const id of wishes.foods ?? []) requireWord(session.state, "SET_OPTIONS: foods", id);
  setOptions(session, wishes);
  if (wishes.mode) session.state.mode = wishes.mode;
}

export function startInMode(
  session: HippoSession,
  actor: HippoSeat | undefined,
  { mode }: { mode?: Mode },
): void {
  const { state } = session;
  startUnlessRunning(session, actor, () => (state.mode = mode ?? state.options.mode));
}

export function startInLastMode(session: HippoSession, actor: HippoSeat | undefined): void {
  startUnlessRunning(session, actor);
}
