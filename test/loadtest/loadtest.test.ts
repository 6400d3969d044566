import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { WebSocketServer } from "ws";
import { ROOT, startCommand } from "../support/command.ts";
import { scratchFolder } from "../support/server.ts";

function loadTest(...flags: string[]) {
  return startCommand(process.execPath, ["--import", "tsx", "loadtest/main.ts", ...flags], { cwd: ROOT })
    .ended;
}

/** Ends each round as soon as it starts, and tells one hippo of a point that the others never hear of. */
async function startLyingServer() {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  const members = new Map();
  const tell = (socket, type: string, payload = {}) => socket.send(JSON.stringify({ type, payload }));
  server.on("connection", (socket) =>
    socket.on("message", (data) => {
      const { type, payload } = JSON.parse(String(data));
      if (type === "CREATE_SESSION") tell(socket, "SESSION_CREATED", { sessionId: "LYING" });
      if (type === "PLAYER_JOIN") {
        members.set(payload.userId, socket);
        tell(socket, "PLAYER_JOINED_BROADCAST", payload);
      }
      for (const [userId, member] of type === "START_GAME" ? members : []) {
        tell(member, "SCORE_UPDATE_BROADCAST", { scores: { red: userId === "red" ? 2 : 1 } });
        tell(member, "GAME_OVER");
      }
    }),
  );
  await once(server, "listening");
  return { url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}

describe("npm run loadtest", function () {
  this.timeout(90_000);
  const figuresFile = join(scratchFolder(), "figures.json");
  let realRun: ReturnType<typeof loadTest>;

  let snakeRun: typeof realRun;

  // They mostly wait for their rounds, so the other tests run meanwhile.
  before(() => {
    realRun = loadTest("--rooms", "4", "--seconds", "8", "--json", figuresFile);
    snakeRun = loadTest("--game", "snake", "--rooms", "1", "--seconds", "3");
  });
  after(() => Promise.all([realRun, snakeRun]));

  it("exits with 1 and names the room when its clients end with different scores", async () => {
    const server = await startLyingServer();
    const { code, stdout } = await loadTest("--address", server.url, "--protocol", "json", "--rooms", "1");
    server.close();
    assert.equal(code, 1);
    assert.match(stdout, /Room LYING: presenter saw {"red":1}.* red saw {"red":2}/);
    assert.match(stdout, /Server CPU +\| unknown/);
  });

  it("names a flag whose value is out of bounds", async () => {
    const { code, stderr } = await loadTest("--rooms", "0");
    assert.equal(code, 1);
    assert.match(stderr, /--rooms.*from 1 to 2000/);
  });

  it("plays the game that it is asked to", async () => {
    const { code, stdout, stderr } = await snakeRun;
    assert.equal(code, 0, stdout + stderr);
    assert.match(stdout, /Clients +\| 9 .*Errors +\| none.*agree in 1 of 1 rounds/s);
  });

  it("plays rounds over both protocols on a server of its own, and reports what it saw", async () => {
    const { code, stdout, stderr } = await realRun;
    assert.equal(code, 0, stdout + stderr);
    assert.match(stdout, /agree in 4 of 4 rounds/);
    const { server, protocols, scores, generator } = JSON.parse(readFileSync(figuresFile, "utf8"));
    assert.ok(scores.points > 0, "somebody scores");
    assert.ok(server.cpuMsPerRoomSecond > 0 && server.residentMB > 0 && generator.cpuShare > 0);
    for (const { clients, kBPerClientSecond, stepGapMs, pickToScreenMs } of [
      protocols.colyseus,
      protocols.json,
    ]) {
      assert.equal(clients, 12);
      assert.ok(kBPerClientSecond > 0 && stepGapMs.count > 0 && pickToScreenMs.count > 0);
    }
  });
});
