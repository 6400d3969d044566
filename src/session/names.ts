import { z } from "zod";
import { Refusal } from "../protocol/errors.ts";
import { appearanceOf, newName } from "../protocol/names.ts";
import { parse } from "../protocol/parse.ts";
import { releaseScore } from "./scores.ts";
import type { Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";

const named = z.object({ userId: newName });

export function nameTaken(): Refusal {
  return new Refusal("NAME_TAKEN", "Somebody in the session has this name");
}

/** Whether nobody else's name looks like this one. */
export function isNameFree({ seats }: Session, userId: string, ...except: (Seat | undefined)[]): boolean {
  const look = appearanceOf(userId);
  return seats.every((seat) => except.includes(seat) || appearanceOf(seat.userId) !== look);
}

/** Only a name that is given anew is checked, so a seat from an earlier release keeps whatever name it has. */
export function checkNewName(session: Session, userId: string, ...except: (Seat | undefined)[]): void {
  parse(named, { userId }, "join");
  if (!isNameFree(session, userId, ...except)) throw nameTaken();
}

/** The first of "Bot 1", "Bot 2" and so on that has neither a seat nor a score. */
export function numberedName(session: Session, stem: string): string {
  for (let number = 1; ; number++) {
    const userId = `${stem} ${number}`;
    if (isNameFree(session, userId) && !session.state.scores.has(userId)) return userId;
  }
}

export function rename(session: Session, seat: Seat, userId: string): void {
  const { players, line } = session.state;
  const formerName = seat.userId;
  players.delete(formerName);
  releaseScore(session, formerName);
  seat.userId = userId;
  seat.player = seat.player.clone();
  players.set(userId, seat.player);
  for (const entry of line) if (entry.userId === formerName) entry.userId = userId;
  session.game.onRename?.(session, seat, formerName);
}
