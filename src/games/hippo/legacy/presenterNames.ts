import type { Role } from "../../../protocol/vocabulary.ts";
import type { JoinRequest } from "../../../room/SeatLinks.ts";
import { isLegacy } from "../../../session/Seat.ts";
import type { HippoSeat, HippoSession } from "../types.ts";

// The original page presents as "presenter", and during a round as the spectator "PresenterSpectator".
// To the rules both are the presenter. Only JSON clients are told that the second is a spectator.

const LOBBY_NAME = "presenter";
const ROUND_NAME = "PresenterSpectator";

/** Lets either name keep the host's seat, or take one that a JSON client has left. */
export function asPresenterIfMeant(
  session: HippoSession,
  own: HippoSeat | undefined,
  request: JoinRequest,
): JoinRequest {
  const { userId, role } = request;
  if (!(userId === ROUND_NAME && role === "Spectator") && !(userId === LOBBY_NAME && role === "Presenter"))
    return request;
  const host = session.presenter;
  const wasJson = isLegacy(session.hostControl);
  const isTheirs = host !== undefined && (host === own || host.userId === userId);
  if (!isTheirs && !(wasJson && !host?.player.connected)) return request;
  return { ...request, role: "Presenter", formerUserId: host?.userId };
}

export function shownRole(seat: HippoSeat): Role {
  return seat.userId === ROUND_NAME && seat.role === "Presenter" && seat.isLegacy ? "Spectator" : seat.role;
}
