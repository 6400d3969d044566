import assert from "node:assert/strict";
import { once } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { mock } from "node:test";
import { WebSocket } from "ws";
import { frame } from "../../src/door/frames.ts";
import { MAX_UNSENT_BYTES, PING_EVERY_MS } from "../../src/door/limits.ts";
import { until } from "../support/until.ts";
import { useSocketPairs } from "./socket-pairs.ts";

describe("a guarded socket, which both protocols use", () => {
  const connect = useSocketPairs();
  afterEach(() => mock.reset());

  it("sends text and bytes of every length as frames that a client reads", async () => {
    const { client, socket } = await connect();
    const received = [];
    client.on("message", (data, isBinary) => received.push(isBinary ? data : data.toString()));
    const sent = [0, 125, 126, 65_535, 65_536].flatMap((length) => [
      "x".repeat(length),
      Buffer.alloc(length, 7),
    ]);
    socket.writer.write(Buffer.concat([...sent, "🦛é"].map(frame)));
    await until(() => received.length > sent.length);
    assert.deepEqual(received, [...sent, "🦛é"]);
  });

  it("stays open up to 1 MiB of unsent bytes, and is closed past that", async () => {
    const { client, socket } = await connect();
    client.pause();
    const chunk = frame(Buffer.alloc(4096));
    while (socket.bufferedAmount <= MAX_UNSENT_BYTES) {
      assert.equal(socket.readyState, WebSocket.OPEN);
      socket.writer.write(chunk);
      await nextTurn();
    }
    assert.equal(socket.readyState, WebSocket.OPEN);
    socket.writer.write(chunk);
    await once(socket, "close");
  });

  it("keeps the order of its bytes while the kernel's buffer fills and drains", async () => {
    const { client, socket } = await connect();
    const received = [];
    client.on("message", (data) => received.push(data.readUInt32BE(data.length - 4)));
    let sent = 0;
    const sendNext = async () => {
      const numbered = Buffer.alloc(30_001);
      numbered.writeUInt32BE(sent++, numbered.length - 4);
      socket.send(numbered);
      await nextTurn();
    };
    client.pause();
    while (socket.bufferedAmount === 0) await sendNext();
    client.resume();
    for (let i = 0; i < 20; i++) await sendNext();
    await until(() => received.length === sent);
    assert.deepEqual(received, [...Array(sent).keys()]);
  });

  it("is read at once up to 128 KiB, and past that slowly, with nothing lost", async () => {
    const { client, socket } = await connect();
    const frozen = performance.now();
    const pausedAt = [];
    // With the clock held, the allowance does not grow back while the test runs.
    socket.on("message", () => pausedAt.push(socket.isPaused));
    mock.method(performance, "now", () => frozen);
    for (let i = 0; i < 8; i++) client.send(Buffer.alloc(16_000));
    await until(() => pausedAt.length === 8);
    for (let i = 0; i < 4; i++) client.send(Buffer.alloc(16_000));
    await until(() => pausedAt.length === 12);
    assert.deepEqual([pausedAt.slice(0, 8).includes(true), pausedAt.includes(true)], [false, true]);
  });

  it("is closed, and does not throw, when a write fails", async () => {
    const { client, socket, wire } = await connect();
    wire.write = () => assert.fail("the wire is broken");
    client.pause();
    socket.send(Buffer.alloc(32 * MAX_UNSENT_BYTES));
    assert.deepEqual((await once(socket, "close"))[0], 1006);
  });

  it("is not pinged while it sends messages", async () => {
    mock.timers.enable({ apis: ["setInterval"] });
    const { client, socket } = await connect({ autoPong: false });
    const ping = mock.method(socket, "ping");
    for (let spells = 0; spells < 5; spells++) {
      client.send("here");
      await once(socket, "message");
      mock.timers.tick(PING_EVERY_MS);
    }
    assert.deepEqual([ping.mock.callCount(), socket.readyState], [0, WebSocket.OPEN]);
    mock.timers.tick(PING_EVERY_MS);
    assert.equal(ping.mock.callCount(), 1);
  });

  it("is closed after three unanswered pings, while one that answers lives on", async () => {
    mock.timers.enable({ apis: ["setInterval"] });
    const [silent, alive] = [await connect({ autoPong: false }), await connect()];
    const states = [];
    for (let pings = 0; pings < 4; pings++) {
      mock.timers.tick(PING_EVERY_MS);
      await once(alive.socket, "pong");
      states.push([silent, alive].map(({ socket }) => socket.readyState === WebSocket.OPEN));
    }
    assert.deepEqual(states, [
      [true, true],
      [true, true],
      [true, true],
      [false, true],
    ]);
  });
});
