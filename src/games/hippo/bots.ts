import type { Command } from "../../protocol/commands.ts";
import { oneOf } from "../../session/chance.ts";
import { drawFood, randomFor } from "./chance.ts";
import { awaitsFirstPick } from "./picks.ts";
import { alongEdge, foodPosition, hippoShape, POND_CENTRE, TOWARD_EDGE } from "./pond.ts";
import type { Food } from "./state.ts";
import type { HippoRound, HippoSeat, HippoSession, HippoGame } from "./types.ts";
import { EDGES, type Edge } from "./vocabulary.ts";

const THINK_EVERY_MS = 500;
const MISTAKE_RATE = 0.2;
/** Far enough from a food to let it pass, in pixels. */
const DODGE = 330;

const FIRST_PICK_AT_MS = 1000;
/** At pace 1: long enough for a picked food to reach its hippo. */
const PICK_EVERY_MS = 12_000;
/** Mostly none, and never `burn`: a bot takes no points from a child. */
const BOT_VERBS = [null, null, null, "grow", "grow", "freeze"] as const;

/** What a bot sends at this step, if anything. */
export function botCommand(
  session: HippoSession,
  round: HippoRound,
  seat: HippoSeat,
): Command<HippoGame["messages"]> | undefined {
  if (round.elapsedMs % THINK_EVERY_MS !== 0) return undefined;
  if (seat.role === "AAC User") return nextPick(session, round);
  const { edge } = seat.player;
  return edge === "" ? undefined : nextMove(session, round, edge);
}

function nextPick(session: HippoSession, round: HippoRound): Command<HippoGame["messages"]> | undefined {
  const { state } = session;
  const interval = Math.ceil(PICK_EVERY_MS / state.options.pace / THINK_EVERY_MS) * THINK_EVERY_MS;
  if (round.elapsedMs % interval !== FIRST_PICK_AT_MS && !awaitsFirstPick(session)) return undefined;
  const random = randomFor(round.seed, "bot", -round.elapsedMs);
  const food = drawFood([...state.options.foods], "", random);
  const effect = oneOf(BOT_VERBS, random);
  return food ? { type: "AAC_FOOD_SELECTED", payload: { food, effect } } : undefined;
}

/** Meets the next food if it is the target and dodges it if not, but now and then gets it the wrong way round. */
function nextMove(
  { state }: HippoSession,
  round: HippoRound,
  edge: Edge,
): Command<HippoGame["messages"]> | undefined {
  const food = [...state.foods.values()].find((candidate) => isAimedAt(edge, candidate));
  if (!food) return undefined;
  const flightMs = ((POND_CENTRE - hippoShape("").inset) / speedToward(edge, food)) * 1000;
  const landing = alongEdge(edge, foodPosition(food, food.launchedAtMs + flightMs));
  const errs = randomFor(round.seed, "bot", food.launchedAtMs + EDGES.indexOf(edge))() < MISTAKE_RATE;
  const wanted = (food.lasting || food.foodId === state.target.foodId) !== errs;
  const along = wanted ? landing : landing + (landing > POND_CENTRE ? -DODGE : DODGE);
  return { type: "PLAYER_MOVE", payload: { x: along, y: along } };
}

function speedToward(edge: Edge, { vx, vy }: Food): number {
  return TOWARD_EDGE[edge].x * vx + TOWARD_EDGE[edge].y * vy;
}

function isAimedAt(edge: Edge, food: Food): boolean {
  return EDGES.every((other) => speedToward(other, food) <= speedToward(edge, food));
}
