import { decode, Decoder, encode } from "@colyseus/schema";
import { Protocol } from "@colyseus/sdk";
import { Packr, unpack } from "msgpackr";
import { z } from "zod";
import type { ServerMessages } from "../../src/games/hippo/messages.ts";
import { foodPosition } from "../../src/games/hippo/pond.ts";
import { HippoState } from "../../src/games/hippo/state.ts";
import type { SessionState } from "../../src/session/state.ts";
import { answer } from "./answer.ts";
import {
  ANSWER_MS,
  type Client,
  type ClientMessages,
  type Entry,
  type Person,
  type Screen,
  type SeenFood,
} from "./Client.ts";
import { LeanSocket } from "./LeanSocket.ts";

const reservation = z.object({
  roomId: z.string(),
  processId: z.string(),
  sessionId: z.string(),
  publicAddress: z.string().optional(),
});

/** Sends the same bytes as the Colyseus SDK, and decodes with the same decoder, at a fraction of its cost. */
export class ColyseusClient implements Client {
  readonly protocol = "colyseus";
  readonly #decoder: Decoder<SessionState>;
  readonly #packr = new Packr();
  #screen: Screen = {};
  /** The play time that the server told last, whether it was running on, and when that was. */
  #clock = { ms: 0, runs: false, at: 0 };

  private constructor(
    readonly socket: LeanSocket,
    readonly code: string,
    readonly userId: string,
    readonly state: SessionState,
  ) {
    this.#decoder = new Decoder(state);
  }

  /** Reserves a seat, and without a code opens a new session for it. */
  static async reserve(
    server: URL,
    person: Person,
    code?: string,
    game = "hippo",
  ): Promise<z.infer<typeof reservation>> {
    const response = await fetch(
      new URL(`matchmake/${code ? `joinById/${code}` : `create/${game}`}`, server),
      {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(person),
        signal: AbortSignal.timeout(ANSWER_MS),
      },
    );
    if (!response.ok) throw new Error(`Matchmaking answered ${response.status}: ${await response.text()}`);
    return reservation.parse(await response.json());
  }

  /** Only a client that `watches` from its join on can `watch` later, since patches build on each other. */
  static async enter(
    person: Person,
    { server, code, watches }: Entry,
    game: string,
    state: SessionState,
  ): Promise<ColyseusClient> {
    const { roomId, processId, sessionId, publicAddress } = await this.reserve(server, person, code, game);
    const base = publicAddress ? new URL(`${server.protocol}//${publicAddress}/`) : server;
    const socket = new LeanSocket(new URL(`${processId}/${roomId}?sessionId=${sessionId}`, base));
    const client = new ColyseusClient(socket, roomId, person.userId, state);
    await answer(socket, (bytes) => {
      if (bytes[0] === Protocol.JOIN_ROOM) socket.send(Buffer.of(Protocol.JOIN_ROOM));
      else if (bytes[0] === Protocol.ERROR) throw new Error(refusalIn(bytes));
      else if (watches) client.#read(bytes);
      return bytes[0] === Protocol.ROOM_STATE || undefined;
    });
    if (watches) client.watch({});
    return client;
  }

  encode(type: keyof ClientMessages, payload: object): Buffer {
    const head = Buffer.allocUnsafe(type.length + 3).fill(Protocol.ROOM_DATA, 0, 1);
    const cursor = { offset: 1 };
    encode.string(head, type, cursor);
    return Buffer.concat([head.subarray(0, cursor.offset), this.#packr.pack(payload)]);
  }

  watch(screen: Screen): void {
    this.#screen = screen;
    this.socket.onMessage = (bytes) => this.#read(bytes);
  }

  playedMs(at: number): number {
    const clock = this.#clock;
    return clock.ms + (clock.runs ? Math.max(0, at - clock.at) : 0);
  }

  #noteClock(): void {
    const { phase, timer } = this.state;
    const runs = phase === "playing" && !timer.standing;
    if (timer.elapsedMs !== this.#clock.ms || runs !== this.#clock.runs)
      this.#clock = { ms: timer.elapsedMs, runs, at: performance.now() };
  }

  #read(bytes: Buffer): void {
    const cursor = { offset: 1 };
    if (bytes[0] === Protocol.ROOM_STATE) {
      this.#decoder.decodeResync(bytes, cursor);
      this.#noteClock();
    } else if (bytes[0] === Protocol.ROOM_STATE_PATCH) {
      this.#decoder.decode(bytes, cursor);
      this.#noteClock();
      if (this.state.phase === "playing") this.#screen.onStep?.(this.#foods);
    } else if (bytes[0] === Protocol.ROOM_DATA) {
      const type = decode.string(bytes, cursor);
      const payload = bytes.subarray(cursor.offset);
      if (type === "FOOD_PICKED") this.#screen.onPick?.(payloadOf(type, payload).foodId);
      else if (type === "ERROR_MESSAGE") this.#screen.onError?.(payloadOf(type, payload).code);
      else if (type === "GAME_OVER") this.#screen.onGameOver?.(Object.fromEntries(this.state.scores));
    }
  }

  /** As of the last whole second, which is enough to steer by. */
  readonly #foods = (): SeenFood[] => {
    if (!(this.state instanceof HippoState)) return [];
    const { foods, timer } = this.state;
    return Array.from(foods, ([instanceId, food]) => {
      return { instanceId, ...foodPosition(food, timer.elapsedMs), vx: food.vx, vy: food.vy };
    });
  };
}

function payloadOf<Type extends keyof ServerMessages>(_type: Type, bytes: Buffer): ServerMessages[Type] {
  return unpack(bytes) as ServerMessages[Type];
}

function refusalIn(bytes: Buffer): string {
  const cursor = { offset: 1 };
  decode.number(bytes, cursor);
  return decode.string(bytes, cursor);
}
