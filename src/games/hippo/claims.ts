import { STEP_MS } from "../../protocol/bounds.ts";
import { Refusal } from "../../protocol/errors.ts";
import { catchFood } from "./catches.ts";
import { MAX_CLAIM_LAG_MS } from "./hippos.ts";
import {
  alongEdge,
  clamp,
  foodPosition,
  hippoPosition,
  POND_CENTRE,
  squareDistance,
  touchingDistance,
} from "./pond.ts";
import type { Food } from "./state.ts";
import type { HippoRound, HippoSeat, HippoSession } from "./types.ts";
import { allowForGrowth, verbFor } from "./verbs.ts";
import type { Verb } from "./vocabulary.ts";

/** How far from touching a claimed food may be, in pixels. Recorded honest claims were up to 66 px short. */
const SLACK = 80;
/** A page finds a catch before it reports that frame's move, so it may be 200 ms further along its edge. */
const UNREPORTED_SLIDE = 160;
/** For the last frame to reach a page, and its claim to come back: 300 ms each way, and a tween. */
const MAX_OVERTIME_MS = 750;

/** Verifies a catch that a hippo found by itself. Without an id it means the nearest food. */
export function claimCatch(session: HippoSession, seat: HippoSeat, named?: string): void {
  const { round } = session;
  if (!round) return;
  const instanceId = named ?? nearestFood(session, round, seat);
  if (instanceId !== undefined && round.hidden.goneFoods.get(instanceId)?.eaten) return;
  const food = instanceId === undefined ? undefined : findFood(session, round, instanceId);
  if (instanceId === undefined || !food || !isInReach(round, seat, food)) {
    throw new Refusal("CATCH_REJECTED", "No such food was in this hippo's reach");
  }

  if (session.state.phase === "playing") {
    catchFood(session, round, seat, instanceId, food);
  } else if (!round.hidden.pausedClaims.some((claim) => claim.instanceId === instanceId)) {
    round.hidden.pausedClaims.push({ instanceId, userId: seat.userId });
    if (verbFor(session, seat, food.foodId) === "grow") allowForGrowth(round, seat);
  }
}

/** A catch on the last frame counts too: the end waits while a hippo that moves itself may be touching a food. */
export function awaitsLastClaim({ seats, state }: HippoSession, round: HippoRound): boolean {
  if (round.overtimeMs >= MAX_OVERTIME_MS) return false;
  const touches = (seat: HippoSeat) =>
    [...state.foods.values()].some((food) => gapTo(round, seat, food, UNREPORTED_SLIDE, 0) <= 0);
  return seats.some((seat) => seat.control === "reported" && seat.player.connected && touches(seat));
}

/** A hippo that moves itself knows no pause. What it caught meanwhile counts when play goes on. */
export function settlePausedClaims(session: HippoSession, round: HippoRound): void {
  for (const { instanceId, userId } of round.hidden.pausedClaims.splice(0)) {
    const seat = session.seatNamed(userId);
    const food = findFood(session, round, instanceId);
    if (seat?.role === "Hippo Player" && food) catchFood(session, round, seat, instanceId, food);
  }
}

/** It earns nothing. But a hippo that had not yet heard of the latest pick has really grown on its own screen. */
export function noteOwnEffect({ round }: HippoSession, seat: HippoSeat, verb: Verb | null): void {
  if (round && verb === "grow" && round.elapsedMs - round.hidden.growReplacedAtMs <= MAX_CLAIM_LAG_MS) {
    allowForGrowth(round, seat);
  }
}

function findFood(session: HippoSession, round: HippoRound, instanceId: string): Food | undefined {
  const gone = round.hidden.goneFoods.get(instanceId);
  if (!gone) return session.state.foods.get(instanceId);
  return round.elapsedMs - gone.goneAtMs <= MAX_CLAIM_LAG_MS ? gone.food : undefined;
}

/** Eaten foods compete too, so that a repeated claim finds its own food again and not a neighbour. */
function nearestFood(session: HippoSession, round: HippoRound, seat: HippoSeat): string | undefined {
  const inReach = [...session.state.foods.keys(), ...round.hidden.goneFoods.keys()]
    .flatMap((instanceId) => {
      const food = findFood(session, round, instanceId);
      const eaten = round.hidden.goneFoods.get(instanceId)?.eaten ?? false;
      if (!food || !isInReach(round, seat, food)) return [];
      return [{ instanceId, eaten, gap: gapTo(round, seat, food, 0) }];
    })
    .sort((a, b) => a.gap - b.gap);
  return (inReach.find(({ gap, eaten }) => gap < 0 && !eaten) ?? inReach[0])?.instanceId;
}

function isInReach(round: HippoRound, seat: HippoSeat, food: Food): boolean {
  return gapTo(round, seat, food, UNREPORTED_SLIDE, SLACK) <= SLACK;
}

/** The least distance from touching, over all that the hippo's screen may have shown. Negative is an overlap. */
function gapTo(
  round: HippoRound,
  { player, hidden }: HippoSeat,
  food: Food,
  slide: number,
  nearEnough = -Infinity,
): number {
  const { edge } = player;
  if (edge === "") return Infinity;
  const now = round.elapsedMs;
  const places = new Set([hidden.goal, ...hidden.recentPlaces]);
  // A move that was reported while it may have been grown says nothing of where it stood once it shrank.
  const mayHaveShrunkSince = hidden.movedAtMs < hidden.maybeGrownUntilMs;
  if (hidden.snapped || now < hidden.maybeMidEdgeUntilMs || mayHaveShrunkSince) places.add(POND_CENTRE);
  const shapes: (Verb | "")[] = now < hidden.maybeGrownUntilMs ? ["", "grow"] : [""];

  let least = Infinity;
  for (const shape of shapes) {
    for (const place of places) {
      for (let lag = 0; lag <= MAX_CLAIM_LAG_MS; lag += 2 * STEP_MS) {
        const at = foodPosition(food, now - lag);
        const along = clamp(alongEdge(edge, at), place - slide, place + slide);
        const distance = squareDistance(hippoPosition(edge, along, shape), at);
        least = Math.min(least, distance - touchingDistance(shape));
        if (least <= nearEnough) return least;
      }
    }
  }
  return least;
}
