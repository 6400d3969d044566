import { STEP_MS } from "../protocol/bounds.ts";
import type { Round } from "./Round.ts";
import { endRound, isTimeUp, showWhetherClockStands } from "./rounds.ts";
import { perform } from "./rules.ts";
import type { Session } from "./Session.ts";

/** Plays the next 50 ms of the round, if one is playing. */
export function step(session: Session): void {
  const { game, round } = session;
  if (!round || session.state.phase !== "playing") return;
  if (round.countdownLeftMs > 0) {
    round.countdownLeftMs -= STEP_MS;
  } else if (isTimeUp(session)) {
    round.overtimeMs += STEP_MS;
  } else if (game.holdsClock?.(session, round)) {
    letBotsAct(session, round);
  } else {
    advanceClock(session, round);
    letBotsAct(session, round);
    if (session.round) game.step(session, round);
  }
  if (!session.round) return;
  showWhetherClockStands(session, round);
  if (isTimeUp(session) && !game.delaysEnd?.(session, round)) endRound(session, true);
}

function advanceClock(session: Session, round: Round): void {
  round.elapsedMs += STEP_MS;
  if (round.elapsedMs % 1000 !== 0) return;
  const { state, timeLimit } = session;
  state.timer.elapsedMs = round.elapsedMs;
  if (timeLimit !== undefined) state.timer.secondsLeft = timeLimit - round.elapsedMs / 1000;
  session.emit({ type: "second", secondsLeft: state.timer.secondsLeft });
}

function letBotsAct(session: Session, round: Round): void {
  for (const seat of session.seats) {
    const command = seat.isBot && session.round ? session.game.botCommand(session, round, seat) : undefined;
    if (command) perform(session, seat, command);
  }
}
