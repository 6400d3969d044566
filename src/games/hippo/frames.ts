import { STEP_MS } from "../../protocol/bounds.ts";
import { isTimeUp } from "../../session/rounds.ts";
import { catchFood } from "./catches.ts";
import { placeHippo } from "./hippos.ts";
import type { Frame } from "./messages.ts";
import {
  alongEdge,
  clamp,
  HIPPO_SPEED,
  hippoPosition,
  MAX_FRAME_DELAY_MS,
  PATCH_DELAY_MS,
  overlap,
  POND_SIZE,
} from "./pond.ts";
import type { HippoSeat, HippoSession, HippoRound } from "./types.ts";
import { VERB_RULES } from "./verbs.ts";

// Our page draws its hippo at once, and sends the frames that it drew. The rules walk the hippo through them, no
// faster than its speed, and hold each against the foods of that moment. So such a hippo lives a little in the
// past: until `hidden.walkedUntilMs`, which is never more than `MAX_FRAME_DELAY_MS` ago.

/** A longer time without a frame is filled in, so that leaving frames out does not get a hippo past a food. */
const LONGEST_STRIDE_MS = 100;
/** An overlap of no more pixels may have come and gone between two frames, so it counts only if a frame names it. */
const GRAZE = 4;
/** A page's clock runs on between the server's steps, so it may be this far past a pause when it hears of it. */
const OVERRUN_MS = 2 * STEP_MS;
/** Frames wait while they are ahead of a server that has fallen behind. */
const MAX_WAITING_FRAMES = 128;

export function takeFrames(session: HippoSession, seat: HippoSeat, frames: Frame[]): void {
  const { round } = session;
  const { hidden, player } = seat;
  const [first] = frames;
  if (!round || !first || player.edge === "" || seat.control !== "steered") return;
  if (!hidden.sendsFrames) {
    hidden.sendsFrames = true;
    hidden.along = alongEdge(player.edge, player);
    hidden.walkedUntilMs = Math.max(hidden.walkedUntilMs, round.elapsedMs - MAX_FRAME_DELAY_MS);
    for (const { eaten, eaters } of round.hidden.goneFoods.values()) if (eaten) eaters.add(seat);
  }
  const earlier = hidden.frames.filter(([atMs]) => atMs <= first[0]);
  hidden.frames = [...earlier, ...frames].slice(0, MAX_WAITING_FRAMES);
  followFrames(session, round, seat);
}

/** Walks through the frames that are due. For the time that is too old for a frame to come, it heads for its goal. */
export function followFrames(session: HippoSession, round: HippoRound, seat: HippoSeat): void {
  const { hidden } = seat;
  if (!hidden.sendsFrames) return;
  const dueMs = latestShownMs(session, round);
  for (let frame = hidden.frames[0]; frame && frame[0] <= dueMs; frame = hidden.frames[0]) {
    hidden.frames.shift();
    const [atMs, along, touched = []] = frame;
    if (atMs < hidden.walkedUntilMs) continue;
    walk(session, round, seat, atMs, along);
    for (const instanceId of touched) catchTouchedFood(session, round, seat, instanceId);
  }
  const overdueMs = round.elapsedMs + round.overtimeMs - MAX_FRAME_DELAY_MS;
  walk(session, round, seat, Math.min(overdueMs, round.elapsedMs), hidden.frames[0]?.[1] ?? hidden.goal);
}

/** Brings the hippo into the present, as no more frames will come. */
export function stopFollowingFrames(session: HippoSession, seat: HippoSeat): void {
  const { round } = session;
  const { hidden } = seat;
  if (round && hidden.sendsFrames) walk(session, round, seat, round.elapsedMs, hidden.along);
  Object.assign(hidden, { sendsFrames: false, frames: [] });
}

/** When the time is up, the end waits until each page's last frame has come, or is overdue. */
export function awaitsLastFrames(session: HippoSession, round: HippoRound): boolean {
  for (const seat of session.seats) followFrames(session, round, seat);
  return session.seats.some(
    ({ hidden, player }) => hidden.sendsFrames && player.connected && hidden.walkedUntilMs < round.elapsedMs,
  );
}

function latestShownMs(session: HippoSession, round: HippoRound): number {
  const { phase, options } = session.state;
  const hasStopped = phase === "paused" || isTimeUp(session);
  return Math.min(round.elapsedMs + (hasStopped ? OVERRUN_MS : 0), options.roundSeconds * 1000);
}

function walk(session: HippoSession, round: HippoRound, seat: HippoSeat, untilMs: number, goal: number) {
  const { hidden, player } = seat;
  if (!player.connected) hidden.walkedUntilMs = Math.max(hidden.walkedUntilMs, untilMs);
  while (hidden.walkedUntilMs < untilMs) {
    stride(seat, Math.min(untilMs, hidden.walkedUntilMs + LONGEST_STRIDE_MS), goal);
    catchFoodsInTheWay(session, round, seat);
  }
}

/** A hippo moves on until its page has heard that it is frozen, and is then stuck for the whole time. */
function stride(seat: HippoSeat, untilMs: number, goal: number): void {
  const { hidden, player } = seat;
  const { frozen } = hidden;
  const hasHeard = untilMs > frozen.fromMs + PATCH_DELAY_MS;
  const fromMs = Math.max(hidden.walkedUntilMs, hasHeard ? frozen.untilMs - STEP_MS : 0);
  const reach = (HIPPO_SPEED * Math.max(untilMs - fromMs, 0)) / 1000;
  const distance = clamp(goal - hidden.along, -reach, reach);
  hidden.walkedUntilMs = untilMs;
  if (distance === 0) return;
  hidden.along = clamp(hidden.along + distance, 0, POND_SIZE);
  placeHippo(seat, hidden.along);
  if (player.effect === "freeze" && !hasHeard && untilMs > frozen.fromMs) {
    frozen.untilMs = hidden.effectEndsAtMs = untilMs + VERB_RULES.freeze.lastsMs;
  }
}

/** What a page has not named counts only where its hippo has surely run into it. */
function catchFoodsInTheWay(session: HippoSession, round: HippoRound, seat: HippoSeat): void {
  const { edge } = seat.player;
  const { along, walkedUntilMs: atMs, grown } = seat.hidden;
  if (edge === "") return;
  const shape = atMs > grown.fromMs + PATCH_DELAY_MS && atMs < grown.untilMs - STEP_MS ? "grow" : "";
  const hippo = { ...hippoPosition(edge, along, shape), effect: shape } as const;
  const foods = [...session.state.foods];
  for (const [instanceId, { food, goneAtMs, eaten }] of round.hidden.goneFoods) {
    if (!eaten && atMs < goneAtMs) foods.push([instanceId, food]);
  }
  for (const [instanceId, food] of foods) {
    if (overlap(hippo, food, atMs) > GRAZE) catchFood(session, round, seat, instanceId, food, atMs);
  }
}

/** It counts if the page may still have been showing that food, and its hippo at that size. So two can share one. */
function catchTouchedFood(session: HippoSession, round: HippoRound, seat: HippoSeat, instanceId: string) {
  const { edge, connected } = seat.player;
  const { along, walkedUntilMs: atMs, grown } = seat.hidden;
  const gone = round.hidden.goneFoods.get(instanceId);
  const food = gone?.food ?? session.state.foods.get(instanceId);
  if (!food || edge === "" || !connected) return;
  if (gone && (gone.eaters.has(seat) || atMs > gone.goneAtMs + PATCH_DELAY_MS)) return;
  const shape = atMs > grown.fromMs - PATCH_DELAY_MS && atMs < grown.untilMs + PATCH_DELAY_MS ? "grow" : "";
  if (overlap({ ...hippoPosition(edge, along, shape), effect: shape }, food, atMs) > 0) {
    catchFood(session, round, seat, instanceId, food, atMs);
  }
}
