import assert from "node:assert/strict";
import { mock } from "node:test";
import { SqliteThread } from "../../../src/store/database/SqliteThread.ts";

describe("SQLite's thread, when the games' thread is flooded", () => {
  let sqlite;
  beforeEach(() => (sqlite = new SqliteThread(":memory:")));
  afterEach(() => {
    mock.reset();
    return sqlite.close();
  });

  /** Whether a statement is answered with no turn of the event loop, after an answer that lay unread so long. */
  async function answersOnTheSpot(unreadMs) {
    const now = Date.now();
    mock.method(Date, "now", () => now + unreadMs);
    mock.method(performance, "now", () => 1);
    await sqlite.query("SELECT 1");
    const outcome = sqlite.query("SELECT ? AS name", ["Ada"]);
    const first = await Promise.race([outcome, Promise.resolve("later")]);
    assert.deepEqual(await outcome, { values: [{ name: "Ada" }] });
    return first !== "later";
  }

  it("is waited for on the spot", async () => assert.equal(await answersOnTheSpot(600_000), true));
  it("is not waited for otherwise", async () => assert.equal(await answersOnTheSpot(0), false));
});
