import { z } from "zod";
import { foodId, verb } from "../protocol/commands.ts";
import { COLORS, EDGES, MODES, ROLES } from "../protocol/vocabulary.ts";
import { MAX_LAG_MS } from "./hippos.ts";
import { awaitReturns } from "./recovery.ts";
import { Round } from "./Round.ts";
import { CONTROLS, Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";
import { Food } from "./state.ts";

const orNone = <Value extends z.ZodType>(value: Value) => z.union([value, z.literal("")]);
const color = z.enum(COLORS);
const edge = z.enum(EDGES);
const mode = z.enum(MODES);
const number = z.number();

const savedSeat = z.object({
  userId: z.string(),
  control: z.enum(CONTROLS),
  key: z.string().nullable(),
  holdLeftMs: number.nullable(),
  awaited: z.boolean(),
  chosenEdge: edge.nullable(),
  goal: number,
  effectEndsAtMs: number,
  player: z.object({
    role: z.enum(ROLES),
    color: orNone(color),
    edge: orNone(edge),
    x: number,
    y: number,
    effect: orNone(verb),
    connected: z.boolean(),
  }),
});

const savedFood = z.object({
  instanceId: z.string(),
  foodId,
  originX: number,
  originY: number,
  vx: number,
  vy: number,
  launchedAtMs: number,
  effect: orNone(verb),
});

const savedRound = z.object({
  seed: number,
  elapsedMs: number,
  wavesLaunched: number,
  roster: z.array(
    z.object({
      userId: z.string(),
      role: z.enum(["Hippo Player", "AAC User"]),
      color: color.nullable(),
      bot: z.boolean(),
    }),
  ),
  pausedClaims: z.array(z.tuple([z.string(), z.string()])),
});

/** A stored format: a later release may add optional fields, and must still read this one. */
export const sessionSnapshot = z.object({
  /** `playing` also for a restored round that will go on once its people are back. */
  phase: z.enum(["lobby", "playing", "paused", "over"]),
  mode,
  options: z.object({ mode, roundSeconds: number, pace: number, foods: z.array(foodId) }),
  timer: z.object({ secondsLeft: number, elapsedMs: number }),
  target: z.object({ foodId: orNone(foodId), effect: orNone(verb) }),
  roundInfo: z.object({ id: z.string(), picks: number, picksCaught: number }),
  round: savedRound.nullable(),
  seats: z.array(savedSeat),
  foods: z.array(savedFood),
  scores: z.array(z.tuple([z.string(), number])),
  queue: z.array(foodId),
  targetWasPicked: z.boolean(),
  verbSpentBy: z.array(z.string()),
  everJoined: z.boolean(),
  everPlayed: z.boolean(),
  hostControl: z.enum(CONTROLS).nullable(),
  hostGraceLeftMs: number.nullable(),
});
export type SessionSnapshot = z.infer<typeof sessionSnapshot>;

export function takeSnapshot(session: Session): SessionSnapshot {
  const { state, round } = session;
  const { options, timer, target } = state;
  return {
    phase: session.recovery?.resume ? "playing" : state.phase,
    mode: state.mode,
    options: {
      mode: options.mode,
      roundSeconds: options.roundSeconds,
      pace: options.pace,
      foods: options.foods.toArray(),
    },
    timer: { secondsLeft: timer.secondsLeft, elapsedMs: round?.elapsedMs ?? timer.elapsedMs },
    target: { foodId: target.foodId, effect: target.effect },
    roundInfo: { id: state.round.id, picks: state.round.picks, picksCaught: state.round.picksCaught },
    round: round && {
      seed: round.seed,
      elapsedMs: round.elapsedMs,
      wavesLaunched: round.wavesLaunched,
      roster: [...round.roster.values()],
      pausedClaims: [...round.pausedClaims],
    },
    seats: session.seats.map(saveSeat),
    foods: [...state.foods].map(([instanceId, food]) => saveFood(instanceId, food)),
    scores: [...state.scores],
    queue: [...session.queue],
    targetWasPicked: session.targetWasPicked,
    verbSpentBy: [...session.verbSpentBy],
    everJoined: session.everJoined,
    everPlayed: session.everPlayed,
    hostControl: session.hostControl,
    hostGraceLeftMs: session.hostGraceLeftMs,
  };
}

function saveSeat(seat: Seat): z.infer<typeof savedSeat> {
  const { userId, control, key, holdLeftMs, awaited, chosenEdge } = seat;
  const { role, color, edge, x, y, effect, connected } = seat.player;
  const { goal, effectEndsAtMs } = seat.hippo;
  const player = { role, color, edge, x, y, effect, connected };
  return { userId, control, key, holdLeftMs, awaited, chosenEdge, goal, effectEndsAtMs, player };
}

function saveFood(instanceId: string, food: Food): z.infer<typeof savedFood> {
  const { foodId, originX, originY, vx, vy, launchedAtMs, effect } = food;
  return { instanceId, foodId, originX, originY, vx, vy, launchedAtMs, effect };
}

/** Fills a new session, which then waits for its people. */
export function restoreSnapshot(session: Session, saved: SessionSnapshot): void {
  const { state } = session;
  const { foods, ...options } = saved.options;
  state.assign({ phase: saved.phase, mode: saved.mode, hosted: saved.hostControl !== null });
  state.options.assign(options);
  state.options.foods.clear();
  state.options.foods.push(...foods);
  state.timer.assign(saved.timer);
  state.target.assign(saved.target);
  state.round.assign(saved.roundInfo);
  for (const { instanceId, ...food } of saved.foods) state.foods.set(instanceId, new Food(food));
  for (const [userId, score] of saved.scores) state.scores.set(userId, score);
  for (const seat of saved.seats.map(restoreSeat)) {
    session.seats.push(seat);
    state.players.set(seat.userId, seat.player);
  }
  for (const userId of saved.verbSpentBy) session.verbSpentBy.add(userId);
  session.queue = [...saved.queue];
  const { targetWasPicked, everJoined, everPlayed, hostControl, hostGraceLeftMs } = saved;
  Object.assign(session, { targetWasPicked, everJoined, everPlayed, hostControl, hostGraceLeftMs });
  session.round = saved.round && restoreRound(saved.round);
  awaitReturns(session, saved.phase === "playing");
}

function restoreSeat({
  userId,
  control,
  goal,
  effectEndsAtMs,
  player,
  ...rest
}: z.infer<typeof savedSeat>): Seat {
  const seat = Object.assign(new Seat(userId, control), rest);
  seat.player.assign({ ...player, bot: seat.isBot });
  Object.assign(seat.hippo, {
    goal,
    effectEndsAtMs,
    maybeGrownUntilMs: player.effect === "grow" ? effectEndsAtMs + MAX_LAG_MS : 0,
  });
  return seat;
}

function restoreRound({ seed, roster, pausedClaims, ...clock }: z.infer<typeof savedRound>): Round {
  const round = Object.assign(new Round(seed), clock);
  for (const player of roster) round.roster.set(player.userId, player);
  for (const [instanceId, userId] of pausedClaims) round.pausedClaims.set(instanceId, userId);
  return round;
}
