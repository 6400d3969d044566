import type { Seat } from "../game/Seat.ts";
import type { Session } from "../game/Session.ts";
import type { Role } from "../protocol/vocabulary.ts";
import type { JoinRequest } from "../room/Attendance.ts";

// The original page presents as "presenter", and during a round as the spectator "PresenterSpectator".
// To the rules both are the presenter. Only JSON clients are told that the second is a spectator.

const LOBBY_NAME = "presenter";
const ROUND_NAME = "PresenterSpectator";

/** Lets either name keep the host's seat, or take one that a JSON client has left. */
export function asPresenterIfMeant(
  session: Session,
  own: Seat | undefined,
  request: JoinRequest,
): JoinRequest {
  const { userId, role } = request;
  if (!(userId === ROUND_NAME && role === "Spectator") && !(userId === LOBBY_NAME && role === "Presenter"))
    return request;
  const host = session.presenter;
  const wasJson = session.hostControl === "reported" || session.hostControl === "trusted";
  const isTheirs = host !== undefined && (host === own || host.userId === userId);
  if (!isTheirs && !(wasJson && !host?.player.connected)) return request;
  return { ...request, role: "Presenter", formerUserId: host?.userId };
}

export function shownRole(seat: Seat): Role {
  return seat.userId === ROUND_NAME && seat.role === "Presenter" && seat.movesItself
    ? "Spectator"
    : seat.role;
}
