import type { ClientMessages } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import type { Session } from "./Session.ts";

export function setOptions({ state, round }: Session, wishes: ClientMessages["SET_OPTIONS"]): void {
  if (round) throw new Refusal("FORBIDDEN", "Options cannot change during a round");
  const { options } = state;
  if (wishes.mode) state.mode = options.mode = wishes.mode;
  if (wishes.pace) options.pace = wishes.pace;
  if (wishes.roundSeconds) options.roundSeconds = wishes.roundSeconds;
  if (wishes.foods) {
    options.foods.clear();
    options.foods.push(...wishes.foods);
  }
  if (state.phase === "lobby") state.timer.secondsLeft = options.roundSeconds;
}
