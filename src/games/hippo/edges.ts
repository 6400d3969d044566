import { Refusal } from "../../protocol/errors.ts";
import { stopFollowingFrames } from "./frames.ts";
import { hiddenInSeat } from "./hidden.ts";
import { placeHippo, snapToMidEdge } from "./hippos.ts";
import { endIdleness } from "./idleness.ts";
import { alongEdge, PATCH_DELAY_MS, POND_CENTRE } from "./pond.ts";
import type { HippoSeat, HippoSession } from "./types.ts";
import { EDGES, type Edge } from "./vocabulary.ts";

/**
 * A new hippo takes the first free edge or, outside a round, the one that it once chose. One that has left this
 * round comes back as it was, so that a change of role neither thaws nor moves it.
 */
export function enterPond(session: HippoSession, seat: HippoSeat): void {
  if (seat.role !== "Hippo Player") return;
  const { round } = session;
  const { hidden, player } = seat;
  const before = round?.hidden.absentHippos.find(({ userId }) => userId === seat.userId);
  const free = [before?.edge, ...EDGES].find((edge) => edge && !holderOf(session, edge));
  if (free) standMidEdge(seat, free);
  if (hidden.chosenEdge && !round) swapEdge(session, seat, hidden.chosenEdge);
  if (round) hidden.walkedUntilMs = hidden.steeredUntilMs = round.elapsedMs;
  if (!round || !before) return;

  hidden.goal = before.along;
  hidden.effectEndsAtMs = before.effectEndsAtMs;
  player.effect = round.elapsedMs < before.effectEndsAtMs ? before.effect : "";
  // Its page has long heard of that effect.
  const span = { fromMs: -PATCH_DELAY_MS, untilMs: before.effectEndsAtMs };
  if (player.effect === "freeze") hidden.frozen = span;
  if (player.effect === "grow") hidden.grown = span;
  placeHippo(seat, before.along);
  if (seat.isLegacy) snapToMidEdge(session, seat);
}

export function leavePond(session: HippoSession, seat: HippoSeat): void {
  stopFollowingFrames(session, seat);
  endIdleness(session, seat);
  const { round } = session;
  const { userId, player, hidden } = seat;
  const { edge, effect } = player;
  if (round && edge !== "") {
    const others = round.hidden.absentHippos.filter((hippo) => hippo.userId !== userId);
    const { effectEndsAtMs } = hidden;
    round.hidden.absentHippos = [
      ...others,
      { userId, edge, along: alongEdge(edge, player), effect, effectEndsAtMs },
    ];
  }
  vacateEdge(seat);
}

function vacateEdge({ player, hidden }: HippoSeat): void {
  player.assign({ edge: "", x: 0, y: 0, effect: "" });
  Object.assign(hidden, hiddenInSeat.create(), { chosenEdge: hidden.chosenEdge });
}

/** Swaps with whoever holds the edge. For a steered hippo in a round that would be a jump. */
export function chooseEdge(session: HippoSession, seat: HippoSeat, { edge }: { edge: Edge }): void {
  if (session.round && !seat.isLegacy && seat.player.edge !== edge) {
    throw new Refusal("FORBIDDEN", "A hippo cannot change its edge during a round");
  }
  seat.hidden.chosenEdge = edge;
  swapEdge(session, seat, edge);
  if (seat.isLegacy) snapToMidEdge(session, seat);
  session.emit({ type: "edges" });
}

/** Before a round: each hippo gets the edge that it chose, the rest move up into the gaps, and all stand mid-edge. */
export function lineUpHippos(session: HippoSession): void {
  const inOrder = EDGES.flatMap((edge) => holderOf(session, edge) ?? []);
  const choosers = EDGES.map((edge) => chooserOf(session, edge));
  const others = inOrder.filter((seat) => !choosers.includes(seat));
  for (const [index, edge] of EDGES.entries()) {
    const seat = choosers[index] ?? others.shift();
    if (!seat) continue;
    vacateEdge(seat);
    standMidEdge(seat, edge);
  }
}

/** Of two hippos that chose one edge, the one that holds it keeps it. */
function chooserOf(session: HippoSession, edge: Edge): HippoSeat | undefined {
  const choosers = session.seatsIn("Hippo Player").filter(({ hidden }) => hidden.chosenEdge === edge);
  return choosers.find(({ player }) => player.edge === edge) ?? choosers[0];
}

function holderOf(session: HippoSession, edge: Edge): HippoSeat | undefined {
  return session.seats.find(({ player }) => player.edge === edge);
}

function swapEdge(session: HippoSession, seat: HippoSeat, edge: Edge): void {
  const former = seat.player.edge;
  if (former === edge || former === "") return;
  const holder = holderOf(session, edge);
  standMidEdge(seat, edge);
  if (holder) standMidEdge(holder, former);
}

function standMidEdge(seat: HippoSeat, edge: Edge): void {
  seat.player.edge = edge;
  seat.hidden.goal = seat.hidden.along = POND_CENTRE;
  seat.hidden.recentPlaces.length = 0;
  placeHippo(seat, POND_CENTRE);
}
