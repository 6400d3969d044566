import assert from "node:assert/strict";
import { asAdmin, PASSWORD, request } from "../http/request.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { startTestServer } from "../support/server.ts";
import { stall } from "../support/stall.ts";
import { until } from "../support/until.ts";

describe("a process whose steps run late", () => {
  let server, stalls;
  afterEach(() => {
    clearInterval(stalls);
    return server.stop();
  });

  const isFull = async () => (await request(server, "/healthz")).json.full;
  const gauge = async () => /^hippo_full (\d)$/m.exec((await asAdmin(server, "/metrics")).text)[1];

  it("refuses new sessions and says so, lets people join its own, and opens again when it has time", async () => {
    server = await startTestServer({ refuseWhenBusy: "on", adminPassword: PASSWORD });
    const teacher = await RoomClient.create(server);
    await RoomClient.join(server, teacher.code, { userId: "Ada", role: "Hippo Player", color: "red" });
    await RoomClient.join(server, teacher.code, { userId: "Mia", role: "AAC User" });
    assert.deepEqual([await isFull(), await gauge()], [false, "0"]);
    teacher.send("START_GAME", { mode: "Easy" });

    stalls = setInterval(() => stall(80), 1);
    await until(isFull, "the server to be full");
    await assert.rejects(RoomClient.create(server), /SERVER_FULL: This server is too busy/);
    const oldPage = await JsonClient.connect(server);
    oldPage.send("CREATE_SESSION");
    assert.equal((await until(() => oldPage.errors[0])).code, "SERVER_FULL");
    await RoomClient.join(server, teacher.code, { userId: "Late", role: "Spectator" });
    const { status, json } = await request(server, "/healthz");
    assert.deepEqual([status, json.status, await gauge()], [200, "ok", "1"]);

    clearInterval(stalls);
    teacher.send("RESET_GAME");
    await until(async () => !(await isFull()), "the server to have time");
    assert.notEqual((await RoomClient.create(server)).code, teacher.code);
  });
});
