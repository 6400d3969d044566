import { z } from "zod";
import { COLORS, SHARED_ROLES } from "../protocol/vocabulary.ts";
import type { HiddenData } from "./Game.ts";
import { giveFace } from "./looks.ts";
import { awaitReturns } from "./recovery.ts";
import { newRound } from "./rounds.ts";
import { savedFields } from "./savedFields.ts";
import { CONTROLS, Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";
import { loadState, saveState } from "./stateTree.ts";

const control = z.enum(CONTROLS);
const number = z.number();
/** The game's `HiddenData` checks these. */
const hidden = z.unknown();

export const savedSeatFields = z.object({
  userId: z.string(),
  control,
  key: z.string().nullable(),
  holdLeftMs: number.nullable(),
  awaited: z.boolean(),
  talkerKey: z.string().nullable().default(null),
  ownsClass: z.boolean().default(false),
  seatingNumber: number.default(0),
  hasAssignedRole: z.boolean().default(false),
  missedDecision: z.boolean().default(false),
  formerNames: z.array(z.string()).default([]),
  formerRoles: z.record(z.string(), z.string()).default({}),
});

export const savedSessionFields = z.object({
  everJoined: z.boolean(),
  everPlayed: z.boolean(),
  hostControl: control.nullable(),
  hostGraceLeftMs: number.nullable(),
  classKey: z.string().nullable().default(null),
  removedKeys: z.array(z.string()).default([]),
  seatings: number.default(0),
});

/** A stored format: a later release may add fields that have a default, and must keep the defaults that are here. */
export const sessionSnapshot = savedSessionFields.extend({
  state: z.unknown(),
  hidden,
  seats: z.array(savedSeatFields.extend({ hidden })),
  round: z
    .object({
      seed: number,
      countdownLeftMs: number.default(0),
      roster: z.array(
        z.object({
          userId: z.string(),
          role: z.string(),
          color: z.enum(COLORS).nullable(),
          bot: z.boolean(),
        }),
      ),
      /** Whether it goes on by itself once its people are back. */
      resume: z.boolean(),
      hidden,
    })
    .nullable(),
});
export type SessionSnapshot = z.infer<typeof sessionSnapshot>;

/** It shares objects with the session, so it must be written out before the next change. */
export function takeSnapshot(session: Session): z.input<typeof sessionSnapshot> {
  const { game, state, round } = session;
  const tree = saveState(state) as { timer: { elapsedMs: number } };
  // Clients are told the play time only at whole seconds.
  if (round) tree.timer.elapsedMs = round.elapsedMs;
  return {
    state: tree,
    hidden: savedPart(game.hiddenInSession, session.hidden),
    seats: session.seats.map((seat) => saveSeat(game.hiddenInSeat, seat)),
    round: round && {
      seed: round.seed,
      countdownLeftMs: round.countdownLeftMs,
      roster: [...round.roster.values()],
      resume: session.recovery?.resume ?? state.phase === "playing",
      hidden: savedPart(game.hiddenInRound, round.hidden),
    },
    ...savedSessionFields.parse(session),
  };
}

/** A whole class's seats are most of a snapshot, so they are saved the cheap way. */
function saveSeat(kind: HiddenData<object> | undefined, seat: Seat) {
  const hidden = kind ? savedFields(kind.saved, seat.hidden) : {};
  return Object.assign(savedFields(savedSeatFields, seat), { hidden });
}

/** Fills a new session, which then waits for its people. It throws if the snapshot makes no sense. */
export function restoreSnapshot(session: Session, snapshot: SessionSnapshot): void {
  const { game } = session;
  const { state, hidden, seats, round, ...flags } = snapshot;
  loadState(session.state, state);
  Object.assign(session, flags);
  Object.assign(session.hidden, savedPart(game.hiddenInSession, hidden));
  for (const seat of seats) restoreSeat(session, seat);
  if (round) restoreRound(session, round);
  z.enum(round ? ["playing", "paused"] : ["lobby", "over"]).parse(session.state.phase);
  game.onRestore?.(session);
  awaitReturns(session, round?.resume ?? false);
}

function restoreSeat(session: Session, { hidden, ...saved }: SessionSnapshot["seats"][number]): void {
  const { game, state } = session;
  const player = state.players.get(saved.userId);
  if (!player) throw new Error("A seat has no entry in players");
  z.enum([...SHARED_ROLES, ...Object.keys(game.roles)]).parse(player.role);
  const seat = Object.assign(new Seat(game, saved.userId, saved.control, player), saved);
  Object.assign(seat.hidden, savedPart(game.hiddenInSeat, hidden));
  session.seats.push(seat);
  giveFace(session, seat);
}

function restoreRound(session: Session, saved: NonNullable<SessionSnapshot["round"]>): void {
  const round = (session.round = newRound(session, saved.seed));
  round.elapsedMs = session.state.timer.elapsedMs;
  round.countdownLeftMs = saved.countdownLeftMs;
  for (const player of saved.roster) round.roster.set(player.userId, player);
  Object.assign(round.hidden, savedPart(session.game.hiddenInRound, saved.hidden));
}

/** A checked copy of the fields that survive a restart. */
function savedPart(kind: HiddenData<object> | undefined, data: unknown): object {
  return kind?.saved.parse(data) ?? {};
}
