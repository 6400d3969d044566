import { COLORS, FACES, type Color } from "../protocol/vocabulary.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

export function giveFace({ state }: Session, { player }: Seat): void {
  const taken = [...state.players.values()].map(({ face }) => face);
  player.face ||= FACES.find((face) => !taken.includes(face)) ?? "";
}

/** A `wish` of null frees the colour. An absent or taken one leaves it. A role that needs a colour always gets one. */
export function chooseColor(session: Session, seat: Seat, wish: Color | null | undefined): void {
  const { player } = seat;
  const before = player.color;
  const isFree = (color: Color) =>
    session.seats.every((other) => other === seat || other.player.color !== color);
  if (wish === null) player.color = "";
  else if (wish && isFree(wish)) player.color = wish;
  if (player.color === "" && seat.playingRole?.needsColor) {
    player.color = COLORS.find(isFree) ?? takeSpareColor(session);
  }
  if (player.color !== before) session.emit({ type: "colors" });
}

/** There is a colour for each seat that needs one. So if none is free, somebody has one who can do without. */
function takeSpareColor(session: Session): Color | "" {
  const holder = session.seats.findLast(
    ({ playingRole, player }) => !playingRole?.needsColor && player.color,
  );
  if (!holder) return "";
  const { color } = holder.player;
  holder.player.color = "";
  return color;
}
