import assert from "node:assert/strict";
import { once } from "node:events";
import { WebSocket } from "ws";
import { until } from "../../../support/until.ts";

export const PASSWORD = "open sesame";
export const ORIGIN = "http://localhost:3000";

/** A request as Retro Snake's page makes it. A `body` that is text goes as it is. */
export function call(server, method, route, { body = undefined, user = undefined, headers = {} } = {}) {
  return fetch(`${server.url}/retro/${route}`, {
    method,
    headers: {
      origin: ORIGIN,
      "content-type": "application/json",
      ...(user && { authorization: user.authorization }),
      ...headers,
    },
    body: typeof body === "object" ? JSON.stringify(body) : body,
  });
}

async function userOf(response) {
  assert.equal(response.status, 201);
  return { ...(await response.json()), authorization: response.headers.get("authorization") };
}

export async function signUp(server, userName) {
  const body = { userName, password: PASSWORD, passwordConf: PASSWORD };
  return userOf(await call(server, "POST", "users", { body }));
}

export async function signIn(server, userName) {
  return userOf(await call(server, "POST", "sessions", { body: { userName, password: PASSWORD } }));
}

export async function scoresOf(server, user) {
  const rows = await (await call(server, "GET", `scores/${user.id}?recent=100`)).json();
  return rows.map(({ score }) => score);
}

/** One socket of the page. `frames` are those since it last asked for a game. */
export class RetroClient {
  frames = [];

  constructor(readonly socket) {
    socket.on("message", (data) => this.frames.push(JSON.parse(data)));
  }

  static async connect(server, user?, query = "") {
    const url = `ws://127.0.0.1:${server.port}/retro/?auth=${user?.authorization ?? null}${query}`;
    const client = new RetroClient(new WebSocket(url, { origin: ORIGIN }));
    await once(client.socket, "open");
    return client;
  }

  start(data, userID = "guest") {
    this.frames = [];
    this.socket.send(JSON.stringify({ action: "startGame", data, userID }));
    return this;
  }

  turn(data) {
    this.socket.send(JSON.stringify({ action: "sendMove", data }));
    return this;
  }

  /** Resolves once the server has read all that was sent. */
  async heard() {
    this.socket.ping();
    await once(this.socket, "pong");
  }

  first() {
    return until(() => this.frames[0], "a frame", 30_000);
  }

  over() {
    return until(() => this.frames.find(({ status }) => status === "over"), "the last frame", 30_000);
  }
}
