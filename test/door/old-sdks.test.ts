import assert from "node:assert/strict";
import { once } from "node:events";
import { Protocol } from "@colyseus/core";
import { WebSocket } from "ws";
import { RoomClient } from "../support/colyseus-client.ts";
import { matchmake } from "../support/raw-room.ts";
import { startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";

const ADA = { userId: "Ada", role: "Hippo Player", seatToken: "the-seat-token-of-the-hippo-ada" };

// Each test does on the wire what the real SDKs 0.14.13, 0.15.28, 0.16.22 and 0.17.43 do.
describe("an old Colyseus SDK", () => {
  let server, teacher;
  before(async () => (server = await startTestServer()));
  beforeEach(async () => (teacher = await RoomClient.create(server)));
  after(() => server.stop());

  /** It opens the reserved socket, and sends nothing. */
  async function knock(placeIn = (reservation) => reservation) {
    const reservation = await (await matchmake(server, `joinById/${teacher.code}`, ADA)).json();
    const { processId, roomId } = placeIn(reservation);
    const socket = new WebSocket(
      `ws://127.0.0.1:${server.port}/${processId}/${roomId}?sessionId=${reservation.sessionId}`,
    );
    const errors = [];
    socket.on("message", (frame) => frame[0] === Protocol.ERROR && errors.push(frame.toString()));
    return { socket, told: once(socket, "close").then(() => errors.join()) };
  }
  const ada = () => teacher.state.players.get("Ada");

  it("of 0.16 or older is told which version it needs, and gets no seat", async () => {
    assert.match(await (await knock(({ room }) => room)).told, /needs @colyseus\/sdk 0\.18$/);
    assert.equal((await RoomClient.join(server, teacher.code, { userId: "Ben" })).state.players.size, 2);
  });

  it("of 0.17, which never confirms its join, is told too, and keeps no seat", async () => {
    const { told } = await knock();
    await until(ada);
    assert.match(await told, /needs @colyseus\/sdk 0\.18/);
    await until(() => !ada());
  });

  it("of 0.17 keeps no seat when it crashes on the room's first frame", async () => {
    const { socket } = await knock();
    await until(ada);
    socket.terminate();
    await until(() => !ada());
  });

  it("is not mistaken for a child whose connection breaks on the way back to their seat", async () => {
    await (await RoomClient.join(server, teacher.code, ADA)).drop();
    await until(() => ada()?.connected === false);
    const { socket } = await knock();
    await until(() => ada().connected);
    socket.terminate();
    await until(() => ada()?.connected === false);
  });
});
