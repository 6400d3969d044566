import type { Payload, ServerMessageType } from "../../src/games/hippo/legacy/serverMessages.ts";
import { POND_SIZE } from "../../src/games/hippo/pond.ts";
import { answer } from "./answer.ts";
import type { Client, ClientMessages, Person, Scores, Screen, SeenFood } from "./Client.ts";
import { LeanSocket } from "./LeanSocket.ts";

const NAMES_ITS_SENDER: readonly (keyof ClientMessages)[] = [
  "PLAYER_JOIN",
  "PLAYER_MOVE",
  "SET_EDGE",
  "FRUIT_EATEN_BY_PLAYER",
];
const TYPE_STARTS_AT = '{"type":"'.length;
const QUOTE = 0x22;

/** Speaks the JSON protocol as the original page does. */
export class JsonClient implements Client {
  readonly protocol = "json";
  #scores: Scores = {};

  private constructor(
    readonly socket: LeanSocket,
    readonly code: string,
    readonly userId: string,
  ) {}

  /** Opens a session that nobody has joined. */
  static async reserve(server: URL): Promise<{ socket: LeanSocket; code: string }> {
    const socket = new LeanSocket(server);
    const code = await ask(socket, JSON.stringify({ type: "CREATE_SESSION", payload: {} }), (bytes) =>
      typeOf(bytes) === "SESSION_CREATED" ? payloadOf("SESSION_CREATED", bytes).sessionId : undefined,
    );
    return { socket, code };
  }

  /** Without a code, it opens a new session. */
  static async enter(server: URL, { userId, role, color }: Person, wanted?: string): Promise<JsonClient> {
    const { socket, code } = wanted
      ? { socket: new LeanSocket(server), code: wanted }
      : await this.reserve(server);
    const client = new JsonClient(socket, code, userId);
    await ask(socket, client.encode("PLAYER_JOIN", { role, color }), () => true);
    return client;
  }

  encode(type: keyof ClientMessages, own: object): string {
    const userId = NAMES_ITS_SENDER.includes(type) ? this.userId : undefined;
    const food = "food" in own ? { food: { id: own.food } } : undefined;
    return JSON.stringify({ type, payload: { sessionId: this.code, userId, ...own, ...food } });
  }

  watch(screen: Screen): void {
    this.socket.onMessage = (bytes) => {
      const type = typeOf(bytes);
      if (type === "FOOD_STATE_UPDATE") screen.onStep?.(() => payloadOf(type, bytes).foods.map(inPixels));
      else if (type === "AAC_TARGET_FOOD") screen.onPick?.(payloadOf(type, bytes).targetFoodId);
      else if (type === "SCORE_UPDATE_BROADCAST") this.#scores = payloadOf(type, bytes).scores;
      else if (type === "GAME_OVER") screen.onGameOver?.(this.#scores);
      else if (type === "ERROR_MESSAGE") screen.onError?.(payloadOf(type, bytes).code);
    };
  }
}

function ask<Answer>(socket: LeanSocket, text: string, read: (bytes: Buffer) => Answer | undefined) {
  socket.opened.then(
    () => socket.send(text),
    () => undefined,
  );
  return answer(socket, (bytes) => {
    if (typeOf(bytes) !== "ERROR_MESSAGE") return read(bytes);
    const { code, message } = payloadOf("ERROR_MESSAGE", bytes);
    throw new Error(`${code}: ${message}`);
  });
}

/** The server puts the type first, so most messages need no parsing. */
function typeOf(bytes: Buffer): string {
  return bytes.toString("latin1", TYPE_STARTS_AT, bytes.indexOf(QUOTE, TYPE_STARTS_AT));
}

function payloadOf<Type extends ServerMessageType>(_type: Type, bytes: Buffer): Payload<Type> {
  return (JSON.parse(bytes.toString()) as { payload: Payload<Type> }).payload;
}

function inPixels({ instanceId, x, y, vx, vy }: SeenFood): SeenFood {
  return { instanceId, x: x * POND_SIZE, y: y * POND_SIZE, vx: vx * POND_SIZE, vy: vy * POND_SIZE };
}
