import type { ClientMessages } from "../../src/games/hippo/messages.ts";
import type { Point } from "../../src/games/hippo/pond.ts";
import type { Color } from "../../src/protocol/vocabulary.ts";
import type { LeanSocket } from "./LeanSocket.ts";

export const PROTOCOLS = ["colyseus", "json"] as const;
export type ProtocolName = (typeof PROTOCOLS)[number];

/** For the server to answer a request or a join. */
export const ANSWER_MS = 20_000;

export interface Person {
  userId: string;
  role: ClientMessages["PLAYER_JOIN"]["role"];
  color?: Color;
}

/** In pond pixels. */
export interface SeenFood extends Point {
  instanceId: string;
  vx: number;
  vy: number;
}

export type Scores = Record<string, number>;

/** What a client shows, whichever protocol brought it. */
export interface Screen {
  /** `foods` decodes them, and only works during the call. */
  onStep?(foods: () => SeenFood[]): void;
  onPick?(foodId: string): void;
  onGameOver?(scores: Scores): void;
  onError?(code: string): void;
}

/** Somebody who has a seat in a session. */
export interface Client {
  readonly protocol: ProtocolName;
  readonly code: string;
  readonly userId: string;
  readonly socket: LeanSocket;
  encode<Type extends keyof ClientMessages>(type: Type, payload: ClientMessages[Type]): string | Buffer;
  /** Until then the client reads its socket but decodes nothing. */
  watch(screen: Screen): void;
}

export function send<Type extends keyof ClientMessages>(
  client: Client,
  type: Type,
  payload: ClientMessages[Type],
): void {
  client.socket.send(client.encode(type, payload));
}
