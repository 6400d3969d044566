import type { guessMessages } from "../../src/games/guess/messages.ts";
import type { ClientMessages as HippoMessages } from "../../src/games/hippo/messages.ts";
import type { Point } from "../../src/games/hippo/pond.ts";
import type { ClientMessages as SnakeMessages } from "../../src/games/snake/messages.ts";
import type { PayloadsOf } from "../../src/protocol/commands.ts";
import type { Color } from "../../src/protocol/vocabulary.ts";
import type { SessionState } from "../../src/session/state.ts";
import type { LeanSocket } from "./LeanSocket.ts";

export const PROTOCOLS = ["json", "colyseus"] as const;
export type ProtocolName = (typeof PROTOCOLS)[number];

/** For the server to answer a request or a join. */
export const ANSWER_MS = 20_000;

type GuessMessages = PayloadsOf<typeof guessMessages>;
type PayloadIn<Messages, Type> = Type extends keyof Messages ? Messages[Type] : never;
/** The messages of all games. */
export type ClientMessages = {
  [Type in keyof HippoMessages | keyof SnakeMessages | keyof GuessMessages]:
    PayloadIn<HippoMessages, Type> | PayloadIn<SnakeMessages, Type> | PayloadIn<GuessMessages, Type>;
};

export interface Person {
  userId: string;
  role: ClientMessages["PLAYER_JOIN"]["role"];
  color?: Color;
  seatToken?: string;
}

export const PRESENTER: Person = { userId: "presenter", role: "Presenter" };

export interface Entry {
  server: URL;
  protocol: ProtocolName;
  /** Without one, a new session is opened. */
  code?: string;
  /** Whether `watch` will be called. */
  watches?: boolean;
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
  /** Only a Colyseus client has these two, and only while it watches. */
  readonly state?: SessionState;
  /** The round's play time at a moment of `performance.now`, as a page would count it. */
  playedMs?(at: number): number;
  encode(type: keyof ClientMessages, payload: object): string | Buffer;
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
