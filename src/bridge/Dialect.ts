import type { IncomingMessage } from "node:http";
import type { GuardedSocket } from "../door/GuardedSocket.ts";
import type { ToRefusal } from "../door/refusals.ts";
import type { Settings } from "../settings/Settings.ts";
import type { SessionFinder } from "./SessionFinder.ts";

/** One raw WebSocket that the door has admitted. */
export interface Visitor {
  socket: GuardedSocket;
  request: IncomingMessage;
  finder: SessionFinder;
  /** The socket is another process's, which relays one of its own visitors. */
  isPeer: boolean;
}

/** The protocol of an old page. It turns that page's frames into commands, and a session's events into frames. */
export interface Dialect {
  /** Where its page opens a WebSocket. */
  path: string;
  accept(visitor: Visitor): void;
}

export interface DialectParts {
  settings: Settings;
  toRefusal: ToRefusal;
}

/** It gives nothing if the settings turn the dialect off. */
export type DialectFactory = (parts: DialectParts) => Dialect | undefined;
