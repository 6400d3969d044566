import { Refusal } from "../protocol/errors.ts";
import { Round } from "./Round.ts";
import { enrol, zeroScores } from "./scores.ts";
import type { Session } from "./Session.ts";

export function newRound({ game }: Session, seed: number): Round {
  return new Round(seed, game.hiddenInRound?.create() ?? {});
}

export function startRound(session: Session): void {
  const { state } = session;
  const { id, seed } = session.world.nextRound();
  const round = (session.round = newRound(session, seed));
  session.everPlayed = true;
  state.phase = "playing";
  state.round.id = id;
  rewindTimer(session);
  zeroScores(session);
  round.countdownLeftMs = (state.options.countdown ?? 0) * 1000;
  session.game.onStart?.(session, round);
  showWhetherClockStands(session, round);
  session.emit({ type: "start", round });
}

export function pauseRound(session: Session): void {
  const round = requireRound(session);
  if (session.recovery) session.recovery.resume = false;
  if (session.state.phase === "paused") return;
  session.state.phase = "paused";
  session.state.timer.elapsedMs = round.elapsedMs;
  session.emit({ type: "pause" });
}

export function resumeRound(session: Session): void {
  const round = requireRound(session);
  if (session.state.phase === "playing") return;
  session.state.phase = "playing";
  session.emit({ type: "resume" });
  session.game.onResume?.(session, round);
}

/** People and scores stay. `finished` is false for a round that is cut short. */
export function endRound(session: Session, finished: boolean): void {
  const { state, round } = session;
  if (!round) return;
  for (const seat of session.seats) enrol(session, seat);
  state.phase = "over";
  state.timer.assign({ elapsedMs: round.elapsedMs, countdown: 0, standing: false });
  session.emit({ type: "end", round, finished });
  session.round = null;
  session.game.onEnd?.(session);
}

export function isTimeUp(session: Session): boolean {
  return session.state.timer.secondsLeft === 0 && session.timeLimit !== undefined;
}

/** The host ends the round, with results. Its time is up now, so the game may still wait for a late message. */
export function endRoundEarly(session: Session): void {
  const round = requireRound(session);
  session.game.beforeEarlyEnd?.(session, round);
  session.state.timer.secondsLeft = 0;
  session.emit({ type: "second", secondsLeft: 0 });
  const isRunning = session.state.phase === "playing" && !session.state.timer.standing;
  if (isRunning && isTimeUp(session) && session.game.delaysEnd?.(session, round))
    showWhetherClockStands(session, round);
  else endRound(session, true);
}

export function resetToLobby(session: Session): void {
  endRound(session, false);
  session.state.phase = "lobby";
  session.state.round.id = "";
  rewindTimer(session);
  zeroScores(session);
  session.game.onReset?.(session);
  session.emit({ type: "reset" });
}

export function showWhetherClockStands(session: Session, round: Round): void {
  const { timer } = session.state;
  const standing =
    round.countdownLeftMs > 0 || isTimeUp(session) || (session.game.holdsClock?.(session, round) ?? false);
  if (!standing && !timer.standing) return;
  timer.assign({ standing, countdown: Math.ceil(round.countdownLeftMs / 1000), elapsedMs: round.elapsedMs });
}

/** `what` is the thing that somebody wants to change. */
export function requireNoRound({ round }: Session, what: string): void {
  if (round) throw new Refusal("FORBIDDEN", `${what} cannot change during a round`);
}

function rewindTimer({ state, timeLimit }: Session): void {
  state.timer.assign({ secondsLeft: timeLimit ?? 0, elapsedMs: 0 });
}

function requireRound({ round }: Session): Round {
  if (!round) throw new Refusal("FORBIDDEN", "No round is running");
  return round;
}
