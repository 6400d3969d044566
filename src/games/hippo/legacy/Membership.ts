import type { GuardedSocket } from "../../../door/GuardedSocket.ts";
import type { JoinRequest } from "../../../room/SeatLinks.ts";
import type { MemberMessage } from "./clientMessages.ts";

/** A socket's place in one session, which runs on this process or on another. */
export interface Membership {
  readonly code: string;
  /** Joins, or changes role or name. False means that the session no longer runs there. */
  join(request: JoinRequest): Promise<boolean>;
  /** `text` is the frame as it came. */
  handle(message: MemberMessage, text: string): void;
  /** `dropped` when the socket has closed, `left` when it has joined another session. */
  end(how: "dropped" | "left"): void;
}

/** What a membership needs of its connection. */
export interface Member {
  readonly socket: GuardedSocket;
  refuse(error: unknown): void;
  /** The membership has ended from the session's side. If the session has `moved`, it may be joined again. */
  onParted(membership: Membership, why: "dismissed" | "moved"): void;
}
