import type { IncomingMessage } from "node:http";
import type { Router } from "express";
import type { Accounts } from "../accounts/Accounts.ts";
import type { Door } from "../door/Door.ts";
import type { GuardedSocket } from "../door/GuardedSocket.ts";
import type { ToRefusal } from "../door/refusals.ts";
import type { Directory } from "../matchmaking/Directory.ts";
import type { Peers } from "../matchmaking/Peers.ts";
import type { Settings } from "../settings/Settings.ts";
import type { AccountStore } from "../store/accounts/contract.ts";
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
  /** Where its page opens a WebSocket. A slash may follow. */
  path: string;
  /** A dialect that the settings turn off has none, and its path is a 404. */
  accept?: (visitor: Visitor) => void;
  /** What its page asks over HTTP, below `path`. They limit their own bodies, and word their own errors. */
  routes?: Router;
}

export interface DialectParts {
  settings: Settings;
  toRefusal: ToRefusal;
  door: Door;
  directory: Directory;
  /** A lone process has none. */
  peers: Peers | undefined;
  accounts: Accounts;
  accountStore: AccountStore;
}

export type DialectFactory = (parts: DialectParts) => Dialect;
