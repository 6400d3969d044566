import { botCommand } from "./bots.ts";
import { detectCatches } from "./catches.ts";
import { isClaimLikely } from "./claims.ts";
import { removeLostFoods } from "./foods.ts";
import { perform } from "./handlers.ts";
import { moveHippo } from "./hippos.ts";
import { STEP_MS } from "./pond.ts";
import type { Round } from "./Round.ts";
import { endRound } from "./rounds.ts";
import type { Session } from "./Session.ts";
import { wearOffEffect } from "./verbs.ts";
import { isWaveDue, launchWave } from "./waves.ts";

/** For the last frame to reach a page, and its claim to come back: 300 ms each way, and a tween. */
const MAX_OVERTIME_MS = 750;

/** Plays the next 50 ms of the round, if one is playing. */
export function step(session: Session): void {
  const { round } = session;
  if (!round || session.state.phase !== "playing") return;
  if (session.state.timer.secondsLeft === 0) {
    round.overtimeMs += STEP_MS;
    endUnlessClaimIsDue(session, round);
    return;
  }
  round.elapsedMs += STEP_MS;

  for (const seat of session.seats) {
    const command = seat.isBot ? botCommand(session, round, seat) : undefined;
    if (command) perform(session, seat, command);
    moveHippo(seat);
    wearOffEffect(session, round, seat);
  }
  detectCatches(session, round);
  removeLostFoods(session, round);
  if (round.elapsedMs % 1000 === 0) countSecond(session, round);
  if (session.state.timer.secondsLeft === 0) endUnlessClaimIsDue(session, round);
  else if (isWaveDue(session, round)) launchWave(session, round);
}

function countSecond(session: Session, { elapsedMs }: Round): void {
  const { timer, options } = session.state;
  const secondsLeft = options.roundSeconds - elapsedMs / 1000;
  timer.secondsLeft = secondsLeft;
  timer.elapsedMs = elapsedMs;
  session.emit({ type: "second", secondsLeft });
}

/** A catch on the last frame counts too. The foods and the clock stand still meanwhile. */
function endUnlessClaimIsDue(session: Session, round: Round): void {
  if (round.overtimeMs >= MAX_OVERTIME_MS || !isClaimLikely(session, round)) endRound(session, true);
}
