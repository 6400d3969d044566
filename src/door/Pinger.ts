import { once } from "node:events";
import { WebSocket } from "ws";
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

async function ping(socket: WebSocket): Promise<boolean> {
  socket.ping();
  try {
    await once(socket, "pong", { signal: AbortSignal.timeout(NAME_PING_MS) });
    return true;
  } catch {
    return false;
  }
}
