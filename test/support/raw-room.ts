import { once } from "node:events";
import { Protocol } from "@colyseus/core";
import { encode } from "@colyseus/schema";
import { pack, unpack } from "msgpackr";
import { WebSocket } from "ws";
import { until } from "./until.ts";

export function matchmake(server, path, body, headers = {}) {
  return fetch(`${server.url}/matchmake/${path}`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
}

/** The bytes of `room.send(type, payload)`. */
export function roomMessage(type, payload) {
  const head = Buffer.alloc(type.length + 8, Protocol.ROOM_DATA);
  const cursor = { offset: 1 };
  encode.string(head, type, cursor);
  return Buffer.concat([head.subarray(0, cursor.offset), pack(payload)]);
}

/** A seat in a room without the SDK, for tests that need the socket itself. The options are those of `ws`. */
export async function rawRoomClient(server, code, joinOptions, options = {}) {
  const path = code ? `joinById/${code}` : "create/hippo";
  const { processId, roomId, sessionId } = await (await matchmake(server, path, joinOptions)).json();
  const url = `${server.url.replace(/^http/, "ws")}/${processId}/${roomId}?sessionId=${sessionId}`;
  const client = {
    socket: new WebSocket(url, options),
    code: roomId,
    errors: [],
    joined: false,
    closeCode: undefined,
  };
  client.socket.on("close", (closeCode) => (client.closeCode = closeCode));
  client.socket.on("message", (data) => {
    if (data[0] === Protocol.JOIN_ROOM) client.socket.send(Buffer.of(Protocol.JOIN_ROOM));
    if (data[0] === Protocol.ROOM_STATE) client.joined = true;
    if (data[0] === Protocol.ROOM_DATA && data.includes("ERROR_MESSAGE")) {
      client.errors.push(unpack(data.subarray(2 + "ERROR_MESSAGE".length)));
    }
  });
  await once(client.socket, "open");
  client.socket.on("error", () => undefined);
  await until(() => client.joined, "the room's state");
  return client;
}
