import assert from "node:assert/strict";
import { pino } from "pino";
import { SENTENCES_PER_MINUTE } from "../../src/matchmaking/sayRoute.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { startTestServer } from "../support/server.ts";

const KEY = "talker-key-of-22-chars";

describe("a talker's web action", () => {
  const logged = [];
  let server, voice;
  before(async () => {
    server = await startTestServer({ log: pino({ level: "trace" }, { write: (line) => logged.push(line) }) });
    const { code } = await RoomClient.create(server);
    voice = await RoomClient.join(server, code, { userId: "Voice", role: "AAC User", talkerKey: KEY });
  });
  after(() => server.stop());

  const get = (text, key = KEY) =>
    fetch(`${server.url}/api/say/${key}?${new URLSearchParams({ text })}`, {
      headers: { origin: "https://talker.example" },
    });
  const post = (body, type) =>
    fetch(`${server.url}/api/say/${KEY}`, { method: "POST", body, headers: { "content-type": type } });
  const FORM = "application/x-www-form-urlencoded";

  it("speaks for its seat, in each of its forms and from any origin", async () => {
    for (const [food, ask] of [
      ["apple", () => get("I want two apples")],
      ["pear", () => post("a pear, please", "text/plain")],
      ["leek", () => post('{"text": "Leek!"}', "application/json")],
      ["pizza", () => post("text=pizza+now", FORM)],
      ["donut", () => post("action=donut", FORM)],
      ["onion", () => post("onion", FORM)],
    ]) {
      const response = await ask();
      assert.deepEqual(
        [await response.json(), response.headers.get("access-control-allow-origin")],
        [{ matched: true }, "*"],
      );
      assert.deepEqual(await voice.next("FOOD_PICKED"), { userId: "Voice", foodId: food, effect: null });
    }
  });

  it("takes other words for no error, and logs neither them nor the key", async () => {
    assert.deepEqual(await (await get("my address is private")).json(), { matched: false });
    voice.send("SAY", { text: "my address is private" });
    assert.deepEqual(
      [(await get("x".repeat(501))).status, (await get("apple", "unknown")).status],
      [400, 404],
    );
    assert.deepEqual([voice.errors, logged.filter((line) => /private|talker-key/.test(line))], [[], []]);
  });

  it("has a new key at the child's wish, and a limit", async () => {
    const key = KEY.toUpperCase();
    voice.send("SET_TALKER_KEY", { talkerKey: key });
    voice.send("SAY", { text: "peach" });
    await voice.next("FOOD_PICKED");
    assert.equal((await get("apple")).status, 404);
    for (let i = 0; i < SENTENCES_PER_MINUTE.ofOneKey; i++)
      assert.equal((await get("hello", key)).status, 200);
    assert.equal((await get("hello", key)).status, 429);
  });
});
