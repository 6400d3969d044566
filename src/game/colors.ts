import { COLORS, type Color } from "../protocol/vocabulary.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

/** No wish keeps the colour, as does a wish for a taken one; null frees it. A hippo always has one. */
export function chooseColor(session: Session, seat: Seat, wish: Color | null | undefined): void {
  const { player } = seat;
  const before = player.color;
  const isFree = (color: Color) =>
    session.seats.every((other) => other === seat || other.player.color !== color);
  if (wish === null) player.color = "";
  else if (wish && isFree(wish)) player.color = wish;
  if (player.color === "" && seat.role === "Hippo Player") {
    player.color = COLORS.find(isFree) ?? takeFromOnlooker(session);
  }
  if (player.color !== before) session.emit({ type: "colors" });
}

/** There are more colours than hippos, so if none is free, somebody who needs none has one. */
function takeFromOnlooker(session: Session): Color | "" {
  const holder = session.seats.findLast(({ role, player }) => role !== "Hippo Player" && player.color !== "");
  if (!holder) return "";
  const { color } = holder.player;
  holder.player.color = "";
  return color;
}
