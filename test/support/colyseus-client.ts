import { Client } from "@colyseus/sdk";
import { foodPosition, POND_CENTRE } from "../../src/games/hippo/pond.ts";
import { until } from "./until.ts";

/** `server` is anything with a `url`. If it has `headers`, each request carries them. */
const clientOf = ({ url, headers }) => new Client(url, { headers });

/** A Colyseus client in a room, which keeps every message it gets and never reconnects by itself. */
export class RoomClient {
  messages = [];
  leaveCode;
  #read = new Map();

  constructor(
    readonly room,
    public userId,
  ) {
    room.reconnection.enabled = false;
    room.onMessage("*", (type, payload) => {
      this.messages.push({ type, payload });
      if (type === "RENAMED") this.userId = payload.userId;
    });
    room.onLeave((code) => (this.leaveCode = code));
  }

  static create(server, options = { userId: "Teacher", role: "Presenter" }, game = "hippo") {
    return RoomClient.#entered(clientOf(server).create(game, options), options.userId);
  }

  static join(server, code, options) {
    return RoomClient.#entered(clientOf(server).joinById(code, options), options.userId);
  }

  static reconnect(server, token, userId) {
    return RoomClient.#entered(clientOf(server).reconnect(token), userId);
  }

  static async #entered(joining, userId) {
    const client = new RoomClient(await joining, userId);
    await until(() => client.state?.players && client.me, `${userId} to see the state`);
    return client;
  }

  get code() {
    return this.room.roomId;
  }

  get state() {
    return this.room.state;
  }

  get me() {
    return this.state.players.get(this.userId);
  }

  get scores() {
    return Object.fromEntries(this.state.scores);
  }

  get errors() {
    return this.all("ERROR_MESSAGE");
  }

  send(type, payload?) {
    this.room.send(type, payload);
  }

  all(type) {
    return this.messages.filter((message) => message.type === type).map(({ payload }) => payload);
  }

  /** The payload of the first unread message of this type. */
  async next(type, timeoutMs?) {
    const index = this.#read.get(type) ?? 0;
    const payload = await until(() => this.all(type)[index], type, timeoutMs);
    this.#read.set(type, index + 1);
    return payload;
  }

  /** Steers to where the oldest food that is aimed at this hippo will reach its edge. */
  chaseFoods() {
    this.room.onStateChange(() => {
      const [, food] = [...this.state.foods].find(([id]) => id.endsWith(`-${this.userId}`)) ?? [];
      if (!food) return;
      const flightMs = ((POND_CENTRE - 100) / Math.max(Math.abs(food.vx), Math.abs(food.vy))) * 1000;
      this.send("PLAYER_MOVE", foodPosition(food, food.launchedAtMs + flightMs));
    });
  }

  /** Breaks the connection without a goodbye. */
  async drop() {
    await this.room.leave(false);
  }

  async leave() {
    if (this.leaveCode === undefined) await this.room.leave();
  }
}
