import type { Announcement, SessionAnnouncements } from "../protocol/announcements.ts";
import type { SessionEvent } from "./events.ts";
import type { Session } from "./Session.ts";

/** What all Colyseus clients are told of an event, besides what their state shows. */
export function announcementOf(event: SessionEvent, session: Session): Announcement | undefined {
  return sharedAnnouncement(event, session) ?? session.game.announcementOf?.(event);
}

function sharedAnnouncement(
  event: SessionEvent,
  { state }: Session,
): Announcement<SessionAnnouncements> | undefined {
  if (event.type === "end" && event.finished)
    return { type: "GAME_OVER", payload: { roundId: state.round.id } };
  if (event.type === "reaction")
    return { type: "REACTION", payload: { userId: event.seat.userId, emoji: event.emoji } };
  return undefined;
}
