import { Refusal } from "../protocol/errors.ts";
import type { Verb } from "../protocol/vocabulary.ts";
import { catchFood } from "./catches.ts";
import { MAX_LAG_MS } from "./hippos.ts";
import {
  alongEdge,
  foodPosition,
  hippoPosition,
  POND_CENTRE,
  squareDistance,
  STEP_MS,
  touchingDistance,
} from "./pond.ts";
import type { Round } from "./Round.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";
import type { Food } from "./state.ts";
import { allowForGrowth, verbFor } from "./verbs.ts";

/** How far from touching a claimed food may be, in pixels. Recorded honest claims were up to 66 px short. */
const SLACK = 80;
/** A page finds a catch before it reports that frame's move, so it may be 200 ms further along its edge. */
const UNREPORTED_SLIDE = 160;

/** Verifies a catch that a hippo found by itself. Without an id it means the nearest food. */
export function claimCatch(session: Session, seat: Seat, named?: string): void {
  const { round } = session;
  if (!round) return;
  const instanceId = named ?? nearestFood(session, round, seat);
  if (instanceId !== undefined && round.goneFoods.get(instanceId)?.eaten) return;
  const food = instanceId === undefined ? undefined : findFood(session, round, instanceId);
  if (instanceId === undefined || !food || !isInReach(round, seat, food)) {
    throw new Refusal("CATCH_REJECTED", "No such food was in this hippo's reach");
  }

  if (session.state.phase === "playing") {
    catchFood(session, round, seat, instanceId, food);
  } else if (!round.pausedClaims.has(instanceId)) {
    round.pausedClaims.set(instanceId, seat.userId);
    if (verbFor(session, seat, food.foodId) === "grow") allowForGrowth(round, seat);
  }
}

/** Whether a hippo that moves itself may be touching a food, and its claim still be on the way. */
export function isClaimLikely({ hippos, state }: Session, round: Round): boolean {
  const touches = (seat: Seat) =>
    [...state.foods.values()].some((food) => gapTo(round, seat, food, UNREPORTED_SLIDE, 0) <= 0);
  return hippos.some((seat) => seat.control === "reported" && seat.player.connected && touches(seat));
}

/** A hippo that moves itself knows no pause. What it caught meanwhile counts when play goes on. */
export function settlePausedClaims(session: Session, round: Round): void {
  for (const [instanceId, userId] of round.pausedClaims) {
    const seat = session.seatNamed(userId);
    const food = findFood(session, round, instanceId);
    if (seat?.role === "Hippo Player" && food) catchFood(session, round, seat, instanceId, food);
  }
  round.pausedClaims.clear();
}

/** It earns nothing. But a hippo that had not yet heard of the latest pick has really grown on its own screen. */
export function noteOwnEffect({ round }: Session, seat: Seat, verb: Verb | null): void {
  if (round && verb === "grow" && round.elapsedMs - round.growReplacedAtMs <= MAX_LAG_MS) {
    allowForGrowth(round, seat);
  }
}

function findFood(session: Session, round: Round, instanceId: string): Food | undefined {
  const gone = round.goneFoods.get(instanceId);
  if (!gone) return session.state.foods.get(instanceId);
  return round.elapsedMs - gone.goneAtMs <= MAX_LAG_MS ? gone.food : undefined;
}

/** Eaten foods compete too, so that a repeated claim finds its own food again and not a neighbour. */
function nearestFood(session: Session, round: Round, seat: Seat): string | undefined {
  const inReach = [...session.state.foods.keys(), ...round.goneFoods.keys()]
    .flatMap((instanceId) => {
      const food = findFood(session, round, instanceId);
      const eaten = round.goneFoods.get(instanceId)?.eaten ?? false;
      if (!food || !isInReach(round, seat, food)) return [];
      return [{ instanceId, eaten, gap: gapTo(round, seat, food, 0) }];
    })
    .sort((a, b) => a.gap - b.gap);
  return (inReach.find(({ gap, eaten }) => gap < 0 && !eaten) ?? inReach[0])?.instanceId;
}

function isInReach(round: Round, seat: Seat, food: Food): boolean {
  return gapTo(round, seat, food, UNREPORTED_SLIDE, SLACK) <= SLACK;
}

/** The least distance from touching, over all that the hippo's screen may have shown. Negative is an overlap. */
function gapTo(
  round: Round,
  { player, hippo }: Seat,
  food: Food,
  slide: number,
  nearEnough = -Infinity,
): number {
  const { edge } = player;
  if (edge === "") return Infinity;
  const now = round.elapsedMs;
  const places = new Set([hippo.goal, ...hippo.recentPlaces]);
  // A move that was reported while it may have been grown says nothing of where it stood once it shrank.
  const mayHaveShrunkSince = hippo.movedAtMs < hippo.maybeGrownUntilMs;
  if (hippo.snapped || now < hippo.maybeMidEdgeUntilMs || mayHaveShrunkSince) places.add(POND_CENTRE);
  const shapes: (Verb | "")[] = now < hippo.maybeGrownUntilMs ? ["", "grow"] : [""];

  let least = Infinity;
  for (const shape of shapes) {
    for (const place of places) {
      for (let lag = 0; lag <= MAX_LAG_MS; lag += 2 * STEP_MS) {
        const at = foodPosition(food, now - lag);
        const along = Math.min(Math.max(alongEdge(edge, at), place - slide), place + slide);
        const distance = squareDistance(hippoPosition(edge, along, shape), at);
        least = Math.min(least, distance - touchingDistance(shape));
        if (least <= nearEnough) return least;
      }
    }
  }
  return least;
}
