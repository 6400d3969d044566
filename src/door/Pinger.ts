import { WebSocket } from "ws";
import { within } from "../within.ts";
import { NAME_PING_MS } from "./limits.ts";

/** Finds out whether somebody is still at the other end of a socket. Those who ask together share one ping. */
export class Pinger {
  #answer: Promise<boolean> | undefined;

  ask(socket: WebSocket): Promise<boolean> {
    if (socket.readyState !== WebSocket.OPEN) return Promise.resolve(false);
    this.#answer ??= ping(socket).finally(() => (this.#answer = undefined));
    return this.#answer;
  }
}

function ping(socket: WebSocket): Promise<boolean> {
  socket.ping();
  const pong = new Promise<boolean>((resolve) => socket.once("pong", () => resolve(true)));
  return within(NAME_PING_MS, pong, () => false);
}
