import { decode, Decoder, encode } from "@colyseus/schema";
import { Protocol } from "@colyseus/sdk";
import { Packr, unpack } from "msgpackr";
import { z } from "zod";
import type { ClientMessages, ServerMessages } from "../../src/games/hippo/messages.ts";
import { foodPosition } from "../../src/games/hippo/pond.ts";
import { HippoState } from "../../src/games/hippo/state.ts";
import { answer } from "./answer.ts";
import { ANSWER_MS, type Client, type Person, type Screen, type SeenFood } from "./Client.ts";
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
  readonly #decoder = new Decoder(new HippoState());
  readonly #packr = new Packr();
  #screen: Screen = {};

  private constructor(
    readonly socket: LeanSocket,
    readonly code: string,
    readonly userId: string,
  ) {}

  /** Reserves a seat, and without a code opens a new session for it. */
  static async reserve(server: URL, person: Person, code?: string): Promise<z.infer<typeof reservation>> {
    const response = await fetch(new URL(`matchmake/${code ? `joinById/${code}` : `create/hippo`}`, server), {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(person),
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    if (!response.ok) throw new Error(`Matchmaking answered ${response.status}: ${await response.text()}`);
    return reservation.parse(await response.json());
  }

  /** Only a client that `keepsState` from its join on can `watch` later, since patches build on each other. */
  static async enter(server: URL, person: Person, code?: string, keepsState = true): Promise<ColyseusClient> {
    const { roomId, processId, sessionId, publicAddress } = await this.reserve(server, person, code);
    const base = publicAddress ? new URL(`${server.protocol}//${publicAddress}/`) : server;
    const socket = new LeanSocket(new URL(`${processId}/${roomId}?sessionId=${sessionId}`, base));
    const client = new ColyseusClient(socket, roomId, person.userId);
    await answer(socket, (bytes) => {
      if (bytes[0] === Protocol.JOIN_ROOM) socket.send(Buffer.of(Protocol.JOIN_ROOM));
      else if (bytes[0] === Protocol.ERROR) throw new Error(refusalIn(bytes));
      else if (keepsState) client.#read(bytes);
      return bytes[0] === Protocol.ROOM_STATE || undefined;
    });
    if (keepsState) client.watch({});
    return client;
  }

  encode<Type extends keyof ClientMessages>(type: Type, payload: ClientMessages[Type]): Buffer {
    const head = Buffer.allocUnsafe(type.length + 3).fill(Protocol.ROOM_DATA, 0, 1);
    const cursor = { offset: 1 };
    encode.string(head, type, cursor);
    return Buffer.concat([head.subarray(0, cursor.offset), this.#packr.pack(payload)]);
  }

  watch(screen: Screen): void {
    this.#screen = screen;
    this.socket.onMessage = (bytes) => this.#read(bytes);
  }

  #read(bytes: Buffer): void {
    const cursor = { offset: 1 };
    if (bytes[0] === Protocol.ROOM_STATE) {
      this.#decoder.decodeResync(bytes, cursor);
    } else if (bytes[0] === Protocol.ROOM_STATE_PATCH) {
      this.#decoder.decode(bytes, cursor);
      if (this.#decoder.state.phase === "playing") this.#screen.onStep?.(this.#foods);
    } else if (bytes[0] === Protocol.ROOM_DATA) {
      const type = decode.string(bytes, cursor);
      const payload = bytes.subarray(cursor.offset);
      if (type === "FOOD_PICKED") this.#screen.onPick?.(payloadOf(type, payload).foodId);
      else if (type === "ERROR_MESSAGE") this.#screen.onError?.(payloadOf(type, payload).code);
      else if (type === "GAME_OVER")
        this.#screen.onGameOver?.(Object.fromEntries(this.#decoder.state.scores));
    }
  }

  /** As of the last whole second, which is enough to steer by. */
  readonly #foods = (): SeenFood[] => {
    const { foods, timer } = this.#decoder.state;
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
