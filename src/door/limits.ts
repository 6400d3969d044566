// The limits that are not settings. docs/limits.md gives their reasons.

export const MAX_MESSAGE_BYTES = 16 * 1024;
/** For the Colyseus messages that carry a whole list. */
export const MAX_LIST_BYTES = 256 * 1024;
export const LIST_MESSAGES = ["SET_WORDS", "SHARE"];
export const MESSAGES_PER_SECOND = 120;
export const MESSAGE_BURST = 240;
/** A socket that is over its rate for this many seconds in a row is closed. */
export const FLOOD_SECONDS = 5;
/**
 * A socket is read no faster than this, since parsing can cost far more for a byte than for an honest
 * message. It is over twice what 120 moves a second take.
 */
export const READ_BYTES_PER_SECOND = 64 * 1024;
export const READ_BYTES_BURST = 128 * 1024;

/** Past this a socket gets no positions until it has caught up. */
export const BEHIND_BYTES = 64 * 1024;
export const MAX_UNSENT_BYTES = 1024 * 1024;

export const PING_EVERY_MS = 5000;
export const MAX_UNANSWERED_PINGS = 3;
/** How long a Colyseus client has to confirm its join. */
export const CONFIRM_JOIN_MS = 5000;
/** How long the holder of a name has to show that it is still there. */
export const NAME_PING_MS = 1000;

/** How long the answer to a wrong code waits, once an address is over its allowance. */
export const WRONG_CODE_DELAY_MS = 1000;
/** For each socket that an address may have: its TCP connections, and its Colyseus joins a minute. */
export const CONNECTIONS_PER_SOCKET = 8;
export const JOINS_PER_SOCKET = 10;
/** An address may have as many sessions open as it may start in this many minutes, or one for so many sockets. */
export const OPEN_SESSION_MINUTES = 2;
export const SOCKETS_PER_SESSION = 3;
/** No browser or proxy sends a request before the one before it is answered. */
export const MAX_PIPELINED_REQUESTS = 4;
/** How many addresses a per-minute count remembers. */
export const MAX_COUNTED_ADDRESSES = 50_000;

export const CLOSE_POLICY_VIOLATION = 1008;
export const CLOSE_TOO_BIG = 1009;
export const CLOSE_SERVICE_RESTART = 1012;
