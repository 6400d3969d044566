import { Refusal } from "../protocol/errors.ts";
import { EDGES, type Edge } from "../protocol/vocabulary.ts";
import { placeHippo, snapToMidEdge } from "./hippos.ts";
import { POND_CENTRE } from "./pond.ts";
import { HippoMotion, type Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

/** A new hippo takes the first free edge or, outside a round, the one that it once chose. */
export function giveEdge(session: Session, seat: Seat): void {
  const free = EDGES.find((edge) => !holderOf(session, edge));
  if (free) standMidEdge(seat, free);
  if (seat.chosenEdge && !session.round) swapEdge(session, seat, seat.chosenEdge);
}

export function vacateEdge(seat: Seat): void {
  seat.player.assign({ edge: "", x: 0, y: 0, effect: "" });
  seat.hippo = new HippoMotion();
}

/** Swaps with whoever holds the edge. For a steered hippo in a round that would be a jump. */
export function chooseEdge(session: Session, seat: Seat, edge: Edge): void {
  if (session.round && !seat.movesItself && seat.player.edge !== edge) {
    throw new Refusal("FORBIDDEN", "A hippo cannot change its edge during a round");
  }
  seat.chosenEdge = edge;
  swapEdge(session, seat, edge);
  if (seat.movesItself) snapToMidEdge(session, seat);
  session.emit({ type: "edges" });
}

/** Before a round: each hippo gets the edge that it chose, the rest move up into the gaps, and all stand mid-edge. */
export function lineUpHippos(session: Session): void {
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
function chooserOf(session: Session, edge: Edge): Seat | undefined {
  const choosers = session.hippos.filter(({ chosenEdge }) => chosenEdge === edge);
  return choosers.find(({ player }) => player.edge === edge) ?? choosers[0];
}

function holderOf(session: Session, edge: Edge): Seat | undefined {
  return session.seats.find(({ player }) => player.edge === edge);
}

function swapEdge(session: Session, seat: Seat, edge: Edge): void {
  const former = seat.player.edge;
  if (former === edge || former === "") return;
  const holder = holderOf(session, edge);
  standMidEdge(seat, edge);
  if (holder) standMidEdge(holder, former);
}

function standMidEdge(seat: Seat, edge: Edge): void {
  seat.player.edge = edge;
  seat.hippo.goal = POND_CENTRE;
  seat.hippo.recentPlaces.length = 0;
  placeHippo(seat, POND_CENTRE);
}
