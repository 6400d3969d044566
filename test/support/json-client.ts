import { once } from "node:events";
import { WebSocket } from "ws";
import { until } from "./until.ts";

/** A client of the JSON protocol that keeps every frame it gets. */
export class JsonClient {
  frames = [];
  sessionId;
  userId;
  closeCode;
  #read = new Map();

  constructor(readonly socket) {
    socket.on("message", (data) => this.frames.push(JSON.parse(data)));
    socket.on("close", (code) => (this.closeCode = code));
  }

  /** `server` is anything with a `url`, and perhaps `headers` to send. The options are those of `ws`. */
  static async connect(server, options = { headers: server.headers }) {
    const client = new JsonClient(new WebSocket(server.url.replace(/^http/, "ws"), options));
    await once(client.socket, "open");
    client.socket.on("error", () => undefined);
    return client;
  }

  /** Opens a session and presents it. */
  static async present(server, userId = "presenter") {
    const client = await JsonClient.connect(server);
    return client.join(await client.create(), userId, "Presenter");
  }

  static async joining(server, sessionId, userId, role, color?) {
    return (await JsonClient.connect(server)).join(sessionId, userId, role, color);
  }

  /** Sends a message, with this client's session and name unless the payload has its own. */
  send(type, payload = {}) {
    this.socket.send(
      JSON.stringify({ type, payload: { sessionId: this.sessionId, userId: this.userId, ...payload } }),
    );
  }

  async create() {
    this.send("CREATE_SESSION");
    return (this.sessionId = (await this.next("SESSION_CREATED")).sessionId);
  }

  async join(sessionId, userId, role, color?) {
    Object.assign(this, { sessionId, userId });
    this.forget();
    this.send("PLAYER_JOIN", { role, color });
    await this.next("USERS_LIST_UPDATE", ({ users }) =>
      users.some((user) => user.userId === userId && user.role === role),
    );
    return this;
  }

  /** The payloads of all frames of a type. */
  all(type) {
    return this.frames.filter((frame) => frame.type === type).map((frame) => frame.payload);
  }

  last(type) {
    return this.frames.findLast((frame) => frame.type === type)?.payload;
  }

  /** The payload of the first unread frame of this type that passes the test. */
  async next(type, test = (_payload) => true, timeoutMs?) {
    const find = () => {
      const from = this.#read.get(type) ?? 0;
      const index = this.frames.findIndex(
        (frame, i) => i >= from && frame.type === type && test(frame.payload),
      );
      if (index >= 0) this.#read.set(type, index + 1);
      return this.frames[index];
    };
    try {
      return (await until(find, `${type} ${test}`, timeoutMs)).payload;
    } catch (error) {
      throw new Error(`${error.message}; last error: ${JSON.stringify(this.last("ERROR_MESSAGE"))}`, {
        cause: error,
      });
    }
  }

  /** Treats everything received so far as read. */
  forget() {
    for (const { type } of this.frames) this.#read.set(type, this.frames.length);
  }

  /** Resolves once the room has handled, and sent the results of, all that this member has sent. */
  async settle() {
    this.#read.set("COLOR_UPDATE", this.frames.length);
    this.send("REQUEST_COLOR_UPDATE");
    await this.next("COLOR_UPDATE");
  }

  get scores() {
    return this.last("SCORE_UPDATE_BROADCAST")?.scores;
  }

  get users() {
    return this.last("USERS_LIST_UPDATE")?.users ?? [];
  }

  get foods() {
    return this.last("FOOD_STATE_UPDATE")?.foods ?? [];
  }

  get errors() {
    return this.all("ERROR_MESSAGE");
  }

  /** Plays as the original page does, on this edge: follows each food that is aimed at it, and claims it on touch. */
  chaseFoods(edge) {
    const claimed = new Set();
    const depth = edge === "bottom" || edge === "right" ? 963 : 61;
    this.socket.on("message", () => {
      if (this.frames.at(-1).type !== "FOOD_STATE_UPDATE") return;
      const food = this.foods.find(
        ({ instanceId }) => instanceId.endsWith(`-${this.userId}`) && !claimed.has(instanceId),
      );
      if (!food) return;
      const [x, y] = [food.x * 1024, food.y * 1024];
      const place = edge === "bottom" || edge === "top" ? { x, y: depth } : { x: depth, y };
      this.send("PLAYER_MOVE", place);
      if (Math.hypot(place.x - x, place.y - y) > 85) return;
      claimed.add(food.instanceId);
      this.send("FRUIT_EATEN_BY_PLAYER", { isCorrect: true });
      this.send("FRUIT_EATEN", { instanceId: food.instanceId });
    });
  }

  async close() {
    this.socket.close();
    await until(() => this.closeCode, "the socket to close");
  }
}
