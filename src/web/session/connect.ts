import { Client, type Room } from "@colyseus/sdk";
import type { SessionState } from "../../session/state.ts";
import { urlOf } from "../base.ts";
import { FIRST_GAME } from "../cards.ts";
import { classKey, hasClassKey } from "./classKey.ts";
import type { Seat } from "./seats.ts";
import { talkerKey } from "./talkerKey.ts";

export type GameRoom = Room<unknown, SessionState>;

const ANSWER_WITHIN_MS = 8000;
const PING_MS = 2000;
const PINGS_UNANSWERED = 3;

function firstState(room: GameRoom): Promise<GameRoom> {
  // The page has its own way back, which also outlives the server's process.
  room.reconnection.enabled = false;
  return new Promise((resolve, reject) => {
    room.onStateChange.once(() => {
      resolve(room);
    });
    room.onLeave.once(() => {
      reject(new Error("The connection closed before the state came"));
    });
  });
}

/** Joins the seat's session, or creates one, and waits for its state. */
export function connect({ code, game, userId, role, color, seatToken }: Seat): Promise<GameRoom> {
  // An iPad of 2021 has no AbortSignal.timeout.
  const timeout = new AbortController();
  const { signal } = timeout;
  setTimeout(() => timeout.abort(), ANSWER_WITHIN_MS);
  const client = new Client(urlOf("").slice(0, -1), {
    fetchFn: (url, init) => fetch(url, { ...init, signal }),
  });
  const key = role === "Presenter" && hasClassKey() ? { classKey: classKey() } : { talkerKey: talkerKey() };
  const options = { userId, role, color, seatToken, ...key };
  const joining = code
    ? client.joinById<SessionState>(code, options)
    : client.create<SessionState>(game ?? FIRST_GAME.id, options);
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => {
      reject(new Error("The server did not answer"));
    });
    joining.then((room) => (signal.aborted ? hangUp(room) : firstState(room).then(resolve))).catch(reject);
  });
}

/** Closes the socket and hears no more of it. The server holds the seat, as after any drop. */
export function hangUp(room: GameRoom): undefined {
  room.removeAllListeners();
  room.connection.close();
}

/** A sleeping tablet's socket can look open for minutes. Returns the function that ends the watch. */
export function watchForSilence(room: GameRoom, onSilence: () => void): () => void {
  let unanswered = 0;
  const heard = () => (unanswered = 0);
  room.onStateChange(heard);
  const timer = setInterval(() => {
    if (++unanswered > PINGS_UNANSWERED) onSilence();
    else room.ping(heard);
  }, PING_MS);
  return () => {
    clearInterval(timer);
  };
}

/** Waits longer after each failure, but not past the network's or the tablet's waking. */
export function backOff(failures: number): Promise<void> {
  // The cap keeps well inside the 10 s for which a presenter's lobby waits; the jitter spreads a class out.
  const ms = Math.min(250 * 2 ** failures, 2500) * (0.75 + Math.random() / 2);
  return new Promise((resolve) => {
    const waiting = new AbortController();
    const wake = () => {
      waiting.abort();
      resolve();
    };
    setTimeout(wake, ms);
    addEventListener("online", wake, { signal: waiting.signal });
    document.addEventListener("visibilitychange", wake, { signal: waiting.signal });
  });
}
