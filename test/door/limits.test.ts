import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { MAX_LIST_BYTES, MAX_MESSAGE_BYTES, WRONG_CODE_DELAY_MS } from "../../src/door/limits.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { matchmake, rawRoomClient, roomMessage } from "../support/raw-room.ts";
import { startTestServer } from "../support/server.ts";
import { isValid } from "../support/sessions.ts";
import { until } from "../support/until.ts";

/** Each opens a session, and gives a client with a `socket`, its `errors` and its `closeCode`. */
const PROTOCOLS = {
  JSON: {
    async open(server, userId = "Teacher") {
      const client = await JsonClient.connect(server);
      client.send("CREATE_SESSION");
      await until(() => client.frames.length > 0);
      client.send("PLAYER_JOIN", {
        sessionId: client.last("SESSION_CREATED")?.sessionId,
        userId,
        role: "Presenter",
      });
      await until(() => client.users.length + client.errors.length > 0);
      if (client.errors.length > 0) throw new Error(`${client.errors[0].code}: ${client.errors[0].message}`);
      return client;
    },
    unknownMessage: (padding = "") => JSON.stringify({ type: "DANCE", payload: { padding } }),
  },
  Colyseus: {
    async open(server, userId = "Teacher") {
      // Only a class's session outlasts its presenter by more than 10 s.
      const classKey = "the-key-of-this-whole-class";
      const { room } = await RoomClient.create(server, { userId, role: "Presenter", classKey });
      const client = await rawRoomClient(server, room.roomId, { userId: "Raw" });
      await room.leave(false);
      return client;
    },
    unknownMessage: (padding = "") => roomMessage("DANCE", { padding }),
  },
};

const count = (client, code) => client.errors.filter((error) => error.code === code).length;

describe("the limits", () => {
  let server;
  afterEach(() => server.stop());

  for (const [name, { open, unknownMessage }] of Object.entries(PROTOCOLS)) {
    describe(`on the ${name} protocol`, () => {
      it("let a message of 16 KiB through, and close with 1009 for one byte more", async () => {
        const client = await open((server = await startTestServer()));
        const overhead = unknownMessage("x".repeat(1000)).length - 1000;
        client.socket.send(unknownMessage("x".repeat(MAX_MESSAGE_BYTES - overhead)));
        await until(() => count(client, "INVALID_MESSAGE") === 1);
        client.socket.send(unknownMessage("x".repeat(MAX_MESSAGE_BYTES - overhead + 1)));
        assert.equal(await until(() => client.closeCode), 1009);
      });

      it("take a name of 64 characters of any script, but not 65 or a control character", async () => {
        server = await startTestServer();
        await open(server, "🦛".repeat(64));
        await assert.rejects(open(server, "a".repeat(65)), /INVALID_MESSAGE.*64 characters/);
        await assert.rejects(open(server, "A\nda"), /INVALID_MESSAGE.*control/);
      });

      it("answer a burst within 240, and refuse a greater one with one error and an open socket", async () => {
        server = await startTestServer();
        const [within, over] = [await open(server), await open(server)];
        for (let i = 0; i < 237; i++) within.socket.send(unknownMessage());
        await until(() => count(within, "INVALID_MESSAGE") === 237);
        for (let i = 0; i < 400; i++) over.socket.send(unknownMessage());
        const refusal = await until(() => over.errors.find(({ code }) => code === "RATE_LIMITED"));
        assert.match(refusal.message, /120 messages a second/);
        assert.deepEqual(
          [count(within, "RATE_LIMITED"), count(over, "RATE_LIMITED"), over.closeCode],
          [0, 1, undefined],
        );
      });

      it("open sessions up to the number a minute, and name the limit past it", async () => {
        server = await startTestServer({ maxSessionsPerMinute: 2 });
        await Promise.all([open(server), open(server)]);
        await assert.rejects(open(server), /RATE_LIMITED.*MAX_SESSIONS_PER_MINUTE/);
      });

      it("open rooms up to the cap, also when all ask at once, and let people into those", async () => {
        server = await startTestServer({ maxRooms: 2 });
        const results = await Promise.allSettled([open(server), open(server), open(server)]);
        const [refused, ...others] = results.filter(({ status }) => status === "rejected");
        assert.match(refused.reason.message, /SERVER_FULL.*MAX_ROOMS/);
        assert.deepEqual(others, []);
      });
    });
  }

  it("answer a Colyseus list of 256 KiB, and close with 1009 for one byte more", async () => {
    server = await startTestServer();
    const sendLists = ["SET_WORDS", "SHARE"].map(async (type) => {
      const client = await PROTOCOLS.Colyseus.open(server);
      const list = (bytes) => roomMessage(type, { padding: "x".repeat(bytes) });
      const overhead = list(100_000).length - 100_000;
      client.socket.send(list(MAX_LIST_BYTES - overhead));
      await until(() => client.errors.length === 1);
      client.socket.send(list(MAX_LIST_BYTES - overhead + 1));
      return until(() => client.closeCode);
    });
    assert.deepEqual(await Promise.all(sendLists), [1009, 1009]);
  });

  it("close a socket of either protocol whose flood goes on, and spare its neighbour", async () => {
    server = await startTestServer();
    const neighbour = await JsonClient.present(server);
    const closeCodes = Object.values(PROTOCOLS).map(async ({ open, unknownMessage }) => {
      const client = await open(server);
      return until(() => {
        for (let i = 0; i < 20 && client.closeCode === undefined; i++) client.socket.send(unknownMessage());
        return client.closeCode;
      });
    });
    assert.deepEqual(await Promise.all(closeCodes), [1008, 1008]);
    await neighbour.settle();
  });

  it("let one address have 600 sockets over both protocols, and another only when one closes", async () => {
    server = await startTestServer();
    const teacher = await RoomClient.create(server);
    const sockets = await Promise.all(Array.from({ length: 599 }, () => JsonClient.connect(server)));
    await assert.rejects(JsonClient.connect(server), /429/);
    await assert.rejects(rawRoomClient(server, teacher.code, { userId: "Ada" }), /429/);
    await sockets[0].close();
    await until(() => rawRoomClient(server, teacher.code, { userId: "Ada" }).catch(() => false));
  });

  it("end an address's connections past eight for each socket that it may have", async () => {
    server = await startTestServer({ maxSocketsPerAddress: 1 });
    const wires = [];
    for (let i = 0; i < 9; i++) {
      wires.push(connect(server.port, "127.0.0.1").resume());
      await once(wires[i], "connect");
    }
    await until(() => wires[8].destroyed);
    assert.deepEqual(wires.filter((wire) => wire.destroyed).length, 1);
    for (const wire of wires) wire.destroy();
  });

  it("answer four requests that are sent in one go, and end a connection that sends five", async () => {
    server = await startTestServer();
    const answersTo = async (requests) => {
      const wire = connect(server.port, "127.0.0.1").on("error", () => undefined);
      let received = "";
      wire.on("data", (chunk) => (received += chunk));
      wire.write("GET /api/sessions/ZZZZZ HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(requests));
      const answers = () => received.split("isValid").length - 1;
      await until(() => wire.destroyed || answers() === requests);
      wire.destroy();
      return answers();
    };
    assert.deepEqual([await answersTo(4), await answersTo(5)], [4, 0]);
  });

  it("reserve ten seats a minute in one session for each socket, which locks nobody out of another", async () => {
    server = await startTestServer({ maxSocketsPerAddress: 2 });
    const [busy, other] = [await JsonClient.present(server), await JsonClient.present(server)];
    const knock = async ({ sessionId }) =>
      (await matchmake(server, `joinById/${sessionId}`, { userId: "Ada" })).status;
    for (let i = 0; i < 20; i++) assert.equal(await knock(busy), 200);
    assert.deepEqual([await knock(busy), await knock(other)], [429, 200]);
  });

  it("take a matchmaking body of 16 KiB, and answer 413 to one byte more", async () => {
    server = await startTestServer();
    const send = async (bytes) =>
      (await matchmake(server, "create/hippo", '{"userId":"Ada"}'.padEnd(bytes))).status;
    assert.deepEqual([await send(MAX_MESSAGE_BYTES), await send(MAX_MESSAGE_BYTES + 1)], [200, 413]);
  });

  it("slow down wrong codes past the allowance on every way in, but never a right one", async () => {
    server = await startTestServer({ maxWrongCodesPerMinute: 4 });
    const { sessionId } = await JsonClient.present(server);
    const askInJson = async (type, code) => {
      const client = await JsonClient.connect(server);
      client.send(type, { sessionId: code, userId: `Ada ${type}`, role: "Spectator" });
      await once(client.socket, "message");
    };
    const ways = [
      (code) => isValid(server, code),
      (code) => matchmake(server, `joinById/${code}`, { userId: "Ben" }),
      (code) => askInJson("VALIDATE_SESSION", code),
      (code) => askInJson("PLAYER_JOIN", code),
    ];
    const answers = [];
    const ask = (code, label) => ways.map((way) => way(code).then(() => answers.push(label)));
    await Promise.all(ask("00000", "allowed"));
    const began = performance.now();
    const slowed = ask("00000", "slowed");
    await Promise.race(slowed);
    assert.ok(performance.now() - began >= WRONG_CODE_DELAY_MS - 5, "a wrong code was answered early");
    await Promise.all([...slowed, ...ask(sessionId, "right")]);
    assert.equal(answers.length, 12);
  });
});
