import { cached } from "../../session/cached.ts";
import { oneOf } from "../../session/chance.ts";
import { randomFor } from "./chance.ts";
import type { Deal } from "./hidden.ts";
import { keyOf } from "./labels.ts";
import type { GuessRound, GuessSeat, GuessSession } from "./types.ts";
import type { Activity } from "./vocabulary.ts";

/** Folding a label is the dearest part of a draw, and an activity's label never changes. */
const cachedKeyOf = cached<Activity, string>(keyOf);

function owns({ hidden }: GuessSeat, card: Activity): boolean {
  const key = cachedKeyOf(card);
  return hidden.activities.some((activity) => cachedKeyOf(activity) === key);
}

/** The players who have cards left, with those cards. An impostor cannot be found for a card that all own. */
function handsOf(session: GuessSession, drawnLabels: string[]) {
  const players = session.seatsIn("Player");
  const needsImpostor = session.state.options.mode === "impostor";
  const isLeft = (card: Activity) =>
    !drawnLabels.includes(cachedKeyOf(card)) && !(needsImpostor && players.every((seat) => owns(seat, card)));
  return players
    .map(({ userId, hidden }) => ({ userId, cards: hidden.activities.filter(isLeft) }))
    .filter(({ cards }) => cards.length > 0);
}

export function canDraw(session: GuessSession): boolean {
  return handsOf(session, []).length > 0;
}

/** Fair, but not predictable: any player may be next who has been drawn at most once more than the least drawn. */
export function draw(session: GuessSession, { seed, hidden }: GuessRound): Deal | undefined {
  const random = randomFor(seed, "draw", hidden.drawnLabels.length);
  const hands = handsOf(session, hidden.drawnLabels);
  const timesDrawn = ({ userId }: { userId: string }) =>
    hidden.drawnFrom.filter((name) => name === userId).length;
  const least = Math.min(...hands.map(timesDrawn));
  const hand = oneOf(
    hands.filter((candidate) => timesDrawn(candidate) <= least + 1),
    random,
  );
  const card = hand && oneOf(hand.cards, random);
  if (!card) return undefined;
  hidden.drawnLabels.push(cachedKeyOf(card));
  hidden.drawnFrom.push(hand.userId);

  const players = session.seatsIn("Player");
  const owners = players.filter((seat) => owns(seat, card));
  const others = players.filter((seat) => !owners.includes(seat));
  const present = others.filter(({ player }) => player.connected);
  const suspects = session.state.options.mode === "impostor" ? (present.length > 0 ? present : others) : [];
  return {
    card: { ...card },
    owners: owners.map(({ userId }) => userId),
    impostor: oneOf(suspects, random)?.userId ?? "",
  };
}
