import { Refusal } from "../protocol/errors.ts";
import type { Mode } from "../protocol/vocabulary.ts";
import { settlePausedClaims } from "./claims.ts";
import { lineUpHippos } from "./edges.ts";
import { placeHippo } from "./hippos.ts";
import { MODE_RULES } from "./modes.ts";
import { forgetPicks } from "./picks.ts";
import { Round } from "./Round.ts";
import { enrol, zeroScores } from "./scores.ts";
import type { Session } from "./Session.ts";

export function startRound(session: Session, mode: Mode): void {
  const { state } = session;
  const { id, seed } = session.world.nextRound();
  const round = new Round(seed);
  session.round = round;
  session.everPlayed = true;
  state.assign({ phase: "playing", mode });
  state.round.assign({ id, picks: session.queue.length, picksCaught: 0 });
  state.timer.assign({ secondsLeft: state.options.roundSeconds, elapsedMs: 0 });
  if (!MODE_RULES[mode].verbs) state.target.effect = "";
  session.verbSpentBy.clear();
  lineUpHippos(session);
  zeroScores(session);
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
  settlePausedClaims(session, round);
}

/** People and scores stay. `finished` is false for a round that is cut short. */
export function endRound(session: Session, finished: boolean): void {
  const { state, round } = session;
  if (!round) return;
  for (const seat of session.seats) enrol(session, seat);
  state.phase = "over";
  state.timer.elapsedMs = round.elapsedMs;
  session.emit({ type: "end", round, finished });
  session.round = null;
  for (const instanceId of [...state.foods.keys()]) state.foods.delete(instanceId);
  forgetPicks(session);
  for (const seat of session.hippos) {
    seat.player.effect = "";
    placeHippo(seat);
  }
}

export function resetToLobby(session: Session): void {
  const { state } = session;
  endRound(session, false);
  state.phase = "lobby";
  state.round.assign({ id: "", picks: 0, picksCaught: 0 });
  state.timer.assign({ secondsLeft: state.options.roundSeconds, elapsedMs: 0 });
  zeroScores(session);
  session.emit({ type: "reset" });
}

function requireRound({ round }: Session): Round {
  if (!round) throw new Refusal("FORBIDDEN", "No round is running");
  return round;
}
