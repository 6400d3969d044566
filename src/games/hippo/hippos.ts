import { STEP_MS } from "../../protocol/bounds.ts";
import { alongEdge, clamp, HIPPO_SPEED, hippoPosition, POND_CENTRE, POND_SIZE, type Point } from "./pond.ts";
import type { HippoSeat, HippoSession, HippoRound } from "./types.ts";

const STRIDE = (HIPPO_SPEED * STEP_MS) / 1000;

/** How far a hippo that moves itself may be behind the server: 300 ms each way, a tween, and slow frames. */
export const MAX_CLAIM_LAG_MS = 1500;
const REMEMBERED_PLACES = 500 / STEP_MS;

/** Takes note of where a hippo wants to be. The next step moves it. */
export function steerHippo(session: HippoSession, seat: HippoSeat, goal: Point): void {
  const { edge } = seat.player;
  if (edge === "" || !session.round) return;
  seat.hidden.goal = clamp(alongEdge(edge, goal), 0, POND_SIZE);
  seat.hidden.movedAtMs = session.round.elapsedMs;
  seat.hidden.snapped = false;
}

export function moveHippo(round: HippoRound, seat: HippoSeat): void {
  const { player, hidden } = seat;
  const { edge } = player;
  if (edge === "" || player.effect === "freeze" || hidden.sendsFrames) return;
  if (seat.isLegacy) {
    if (hidden.recentPlaces.push(hidden.goal) > REMEMBERED_PLACES) hidden.recentPlaces.shift();
    const along = hidden.snapped ? POND_CENTRE : hidden.goal;
    if (Math.round(along) !== alongEdge(edge, player)) placeHippo(seat, along);
  } else if (player.connected) {
    const along = alongEdge(edge, player);
    const stride = clamp(hidden.goal - along, -STRIDE, STRIDE);
    if (Math.abs(stride) < 0.5) return;
    placeHippo(seat, along + stride);
    hidden.walkedUntilMs = round.elapsedMs;
  }
}

/** Puts a hippo on its edge, as deep as its size asks. */
export function placeHippo({ player }: HippoSeat, along?: number): void {
  const { edge } = player;
  if (edge === "") return;
  const { x, y } = hippoPosition(edge, along ?? alongEdge(edge, player), player.effect);
  player.x = x;
  player.y = y;
}

/** A hippo that moves itself jumps to mid-edge when it loads, grows or shrinks, and may not say so. */
export function snapToMidEdge(session: HippoSession, { hidden }: HippoSeat): void {
  if (!session.round) return;
  hidden.snapped = true;
  hidden.maybeMidEdgeUntilMs = session.round.elapsedMs + MAX_CLAIM_LAG_MS;
}
