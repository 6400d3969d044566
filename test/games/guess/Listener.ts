import { once } from "node:events";
import { Protocol } from "@colyseus/core";
import { decode, Reflection } from "@colyseus/schema";
import { WebSocket } from "ws";
import { matchmake, roomMessage } from "../../support/raw-room.ts";
import { until } from "../../support/until.ts";

/** A seat on a bare socket, which keeps every frame that it is sent, from the first on. */
export class Listener {
  frames = [];
  state;
  #decoder;

  /** With no code it opens a session. */
  static async join(server, code, options) {
    const path = code ? `joinById/${code}` : "create/guess";
    const seatToken = `the-seat-token-of-${options.userId}`.padEnd(22, "-");
    const answer = await (await matchmake(server, path, { seatToken, ...options })).json();
    const { processId, roomId, sessionId } = answer;
    const socket = new WebSocket(
      `${server.url.replace(/^http/, "ws")}/${processId}/${roomId}?sessionId=${sessionId}`,
    );
    const listener = Object.assign(new Listener(), {
      socket,
      code: roomId,
      sessionId,
      seatToken,
      name: options.userId,
    });
    socket.on("message", (frame) => listener.#receive(frame));
    await once(socket, "open");
    socket.on("error", () => undefined);
    await until(() => listener.state?.players?.has(options.userId), `${options.userId} to see the state`);
    return listener;
  }

  get secret() {
    return this.state.secrets?.get(this.name);
  }

  get text() {
    return Buffer.concat(this.frames).toString();
  }

  send(type, payload = {}) {
    this.socket.send(roomMessage(type, payload));
  }

  #receive(frame) {
    this.frames.push(frame);
    if (frame[0] === Protocol.JOIN_ROOM) {
      // After the reconnection token and the serializer's name come the length of the state's types, and they.
      const cursor = { offset: 1 };
      for (let field = 0; field < 2; field++) cursor.offset += 1 + frame[cursor.offset];
      const length = decode.number(frame, cursor);
      this.#decoder = Reflection.decode(frame.subarray(cursor.offset, cursor.offset + length));
      this.state = this.#decoder.state;
      this.socket.send(Buffer.of(Protocol.JOIN_ROOM));
    }
    if ([Protocol.ROOM_STATE, Protocol.ROOM_STATE_PATCH].includes(frame[0]))
      this.#decoder.decode(frame, { offset: 1 });
  }
}
