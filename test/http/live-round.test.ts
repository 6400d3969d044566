import assert from "node:assert/strict";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { startTestServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { asAdmin, PASSWORD, request } from "./request.ts";

const seatToken = "a-token-that-must-stay-secret";

describe("the admin's view of a live round", () => {
  let server, teacher: RoomClient, hippo: JsonClient;
  beforeEach(async () => {
    server = await startTestServer({ adminPassword: PASSWORD });
    teacher = await RoomClient.create(server, { userId: "Teacher", role: "Presenter", seatToken });
    hippo = await JsonClient.joining(server, teacher.code, "Ann", "Hippo Player");
    await JsonClient.joining(server, teacher.code, "Mia", "AAC User");
    teacher.send("START_GAME", {});
    await until(() => teacher.state.phase === "playing");
  });
  afterEach(() => server.stop());

  const inspect = () => asAdmin(server, `/colyseus/api/room?roomId=${teacher.code}`);
  const call = (
    method: string,
    args: unknown,
    headers: Record<string, string> = { referer: `${server.url}/colyseus/` },
  ) => {
    const query = new URLSearchParams({ roomId: teacher.code, method, args: JSON.stringify(args) });
    return asAdmin(server, `/colyseus/api/room/call?${query}`, { headers });
  };

  describe("in the monitor", () => {
    it("has its phase, people and time left, counts JSON clients, and holds no secret", async () => {
      const list = await until(async () => {
        const answer = await asAdmin(server, "/colyseus/api");
        return answer.json.rooms[0].metadata.phase === "playing" && answer;
      }, "the listing to show the round");
      const { rooms, connections, columns } = list.json;
      const { secondsLeft, ...metadata } = rooms[0].metadata;
      assert.deepEqual(metadata, { phase: "playing", people: 3, colyseusClients: 1, jsonClients: 2 });
      assert.ok(secondsLeft > 0);
      assert.deepEqual([connections, rooms[0].clients], [3, 3]);
      for (const name of Object.keys(rooms[0].metadata))
        assert.ok(columns.some(({ metadata }) => metadata === name));

      const room = await inspect();
      assert.equal(room.json.clients.length, 3);
      assert.equal(room.json.state.players.Ann.role, "Hippo Player");
      for (const secret of [seatToken, teacher.room.reconnectionToken.split(":")[1]]) {
        assert.ok(!(list.text + room.text).includes(secret));
      }
    });

    it("can send to, broadcast to and disconnect a Colyseus client", async () => {
      const { sessionId } = teacher.room;
      await call("_sendMessageToClient", [sessionId, "NOTE", { to: "one" }]);
      await call("broadcast", ["NOTE", { to: "all" }]);
      assert.deepEqual(
        [await teacher.next("NOTE"), await teacher.next("NOTE")],
        [{ to: "one" }, { to: "all" }],
      );
      await call("_forceClientDisconnect", [sessionId]);
      await until(() => teacher.leaveCode, "the teacher's socket to close");
    });

    it("can dispose of the room, for both protocols", async () => {
      assert.equal((await call("disconnect", [])).status, 200);
      await hippo.next("SESSION_CLOSED");
      await until(() => teacher.leaveCode, "the teacher's socket to close");
      await until(async () => (await inspect()).status === 404, "the room to go");
      assert.equal((await request(server, `/api/sessions/${teacher.code}`)).json.isValid, false);
    });

    it("can call no other method, read no property and edit no state", async () => {
      for (const [method, args] of [
        ["lock", []],
        ["presence", null],
        ["constructor", []],
        ["_editStateProperty", [["phase"], "over"]],
      ]) {
        assert.equal((await call(method as string, args)).status, 403);
      }
      const { status, json } = await call("broadcast", "not a list");
      assert.deepEqual([status, /"args"/.test(json.message)], [400, true]);
      assert.equal((await inspect()).json.state.phase, "playing");
    });

    it("acts only on a request that shows it came from our own page", async () => {
      const own = `${server.url}/colyseus/`;
      for (const headers of [
        {},
        { referer: "http://127.0.0.1:1/" },
        { referer: `${server.url}@example.test/` },
        { referer: own, origin: "null" },
        { referer: own, "sec-fetch-site": "same-site" },
        { "sec-fetch-site": "none" },
      ]) {
        assert.equal((await call("disconnect", [], headers)).status, 403, JSON.stringify(headers));
      }
      assert.equal((await inspect()).status, 200);
    });
  });

  it("in the metrics has rooms, clients, lag, bytes, refusals, the queue and the process", async () => {
    hippo.send("PAUSE_GAME");
    const { code } = await hippo.next("ERROR_MESSAGE");
    const scrape = async () => {
      const lines = (await asAdmin(server, "/metrics")).text.split("\n").filter((line) => /^\w/.test(line));
      return Object.fromEntries(
        lines.map((line) => line.split(" ")).map(([name, value]) => [name, Number(value)]),
      );
    };
    await until(async () => (await scrape()).hippo_step_lag_seconds_count > 0, "a step");

    const now = await scrape();
    assert.equal(now.hippo_rooms, 1);
    assert.deepEqual(
      [now['hippo_clients{protocol="colyseus"}'], now['hippo_clients{protocol="json"}']],
      [1, 2],
    );
    assert.equal(now[`hippo_refusals_total{code="${code}"}`], 1);
    assert.equal(now.hippo_dropped_writes_total, 0);
    assert.ok(now.hippo_queued_writes >= 0);
    for (const name of Object.keys(now).filter((name) => /bytes|^process_/.test(name)))
      assert.ok(now[name] > 0, name);
    const received = 'hippo_received_bytes_total{protocol="json"}';
    assert.ok(now[received] > 0);
    assert.equal((await scrape())[received], now[received]);
  });

  it("in the history is open to its host, and cannot be deleted until it ends", async () => {
    const path = `/api/rounds/${teacher.state.round.id}`;
    const asHost = { headers: { authorization: `Bearer ${seatToken}` } };
    assert.equal((await request(server, path, asHost)).json.finished, false);
    assert.equal((await asAdmin(server, path, { method: "DELETE" })).json.code, "ROUND_RUNNING");

    teacher.send("RESET_GAME", {});
    await until(() => teacher.state.phase === "lobby");
    const log = (await request(server, `${path}/events`, asHost)).json;
    assert.deepEqual([log[0].type, log[0].sessionId, log.at(-1).type], ["start", teacher.code, "end"]);
    assert.equal((await asAdmin(server, path, { method: "DELETE" })).status, 204);
  });
});
