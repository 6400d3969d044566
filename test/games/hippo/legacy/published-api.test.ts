import assert from "node:assert/strict";
import { FOOD_IDS } from "../../../../src/games/hippo/vocabulary.ts";
import { until } from "../../../support/until.ts";
import { describeBridge, HIPPO, namesSeenBy, sighting, steps } from "./Lesson.ts";
import { connectWithWire } from "./server-side.ts";

const WELL_FORMED = {
  PLAYER_JOIN: { role: HIPPO },
  SPECTATOR_JOIN: {},
  REQUEST_COLOR_UPDATE: {},
  SELECT_COLOR: { color: "red" },
  SET_EDGE: { edge: "top" },
  PLAYER_MOVE: { x: 1, y: 2 },
  AAC_FOOD_SELECTED: { food: "pear" },
  FRUIT_EATEN: { instanceId: "food-1-Ada" },
  FRUIT_EATEN_BY_PLAYER: { isCorrect: true },
  PLAYER_EFFECT_APPLIED: { targetUserId: "Ada", effect: "burn" },
  START_GAME: { mode: "Easy" },
  START_TIMER: {},
  RESET_GAME: {},
};

describeBridge("the published API's edge cases", {}, (it) => {
  it("answers every message for a session that does not exist with SESSION_NOT_FOUND", async (lesson) => {
    const { hippo } = await lesson.lobby();
    for (const client of [hippo, await lesson.connect()]) {
      for (const [type, payload] of Object.entries(WELL_FORMED)) {
        client.send(type, { sessionId: "00000", userId: "Somebody else", ...payload });
        assert.equal((await lesson.refused(client, "SESSION_NOT_FOUND")).sessionId, "00000", type);
      }
    }
  });

  it("ignores a join that is sent again", async (lesson) => {
    const presenter = await lesson.present();
    const hippo = await lesson.join("Ada", HIPPO, "blue");
    await presenter.settle();
    await presenter.settle();
    const before = presenter.frames.length;
    hippo.send("PLAYER_JOIN", { role: HIPPO, color: "blue" });
    await hippo.settle();
    await presenter.settle();
    assert.deepEqual(
      presenter.frames.slice(before).filter(({ type }) => type !== "COLOR_UPDATE"),
      [],
    );
    assert.deepEqual(namesSeenBy(presenter), ["presenter", "Ada"]);
  });

  it("closes a lobby 10 s after its presenter drops, and leaves the sockets open", async (lesson) => {
    const { presenter, hippo } = await lesson.lobby();
    const droppedAt = performance.now();
    await presenter.close();
    assert.deepEqual(await hippo.next("SESSION_CLOSED", undefined, 40_000), {});
    assert.ok(performance.now() - droppedAt > 9900, "it closed early");
    assert.equal(await lesson.isValid(lesson.code), false);
    await hippo.join(await hippo.create(), "presenter", "Presenter");
  });

  it("keeps a lobby whose presenter returns in time", async (lesson) => {
    const kept = await lesson.lobby();
    await kept.presenter.close();
    await lesson.join("presenter", "Presenter");
    // This one's time runs out later.
    const abandoned = await lesson.lobby();
    await abandoned.presenter.close();
    await abandoned.hippo.next("SESSION_CLOSED", undefined, 40_000);
    await kept.hippo.settle();
    assert.deepEqual(kept.hippo.all("SESSION_CLOSED"), []);
  });

  it("removes an empty lobby as soon as its presenter drops", async (lesson) => {
    const presenter = await lesson.present();
    await presenter.close();
    await until(async () => !(await lesson.isValid(lesson.code)), "it to go before any grace ends", 9000);
  });

  it("drops the oldest pick of a full queue, with no error", async (lesson) => {
    const { presenter, voice, hippo } = await lesson.lobby();
    for (const food of FOOD_IDS.slice(0, 12)) voice.send("AAC_FOOD_SELECTED", { food });
    await hippo.next("AAC_TARGET_FOOD", ({ targetFoodId }) => targetFoodId === FOOD_IDS[11]);
    presenter.send("SET_OPTIONS", { pace: 1.5 });
    presenter.send("START_GAME", { mode: "Easy" });
    assert.equal((await sighting(hippo, "food-1-Ada")).foodId, FOOD_IDS[11]);
    assert.equal((await sighting(hippo, "food-2-Ada")).foodId, FOOD_IDS[2]);
  });

  it("wipes the round at 0 s, and keeps the session until the last person has left", async (lesson) => {
    const { presenter, voice, hippo } = await lesson.round({ roundSeconds: 3, pick: { food: "leek" } });
    await sighting(hippo, "food-1-Ada");
    await hippo.next("GAME_OVER");
    assert.deepEqual([hippo.foods, namesSeenBy(hippo)], [[], ["presenter", "Voice", "Ada"]]);

    hippo.frames.length = 0;
    presenter.send("SET_OPTIONS", { roundSeconds: 1 });
    presenter.send("START_GAME", { mode: "Easy" });
    await until(() => hippo.last("GAME_OVER"));
    assert.deepEqual([hippo.all("START_GAME_BROADCAST").length, hippo.all("AAC_TARGET_FOOD")], [1, []]);

    // A presenter's seat is held after a drop, so this one leaves by joining another session.
    await presenter.join(await presenter.create(), "presenter", "Presenter");
    await voice.close();
    await until(() => hippo.users.length === 1);
    assert.equal(await lesson.isValid(lesson.code), true);
    await hippo.close();
    await until(async () => !(await lesson.isValid(lesson.code)));
  });

  for (const [fault, breakWire] of Object.entries({
    throws: (wire) => (wire.write = () => assert.fail("a write that throws")),
    "is reset": (wire) => wire.resetAndDestroy(),
    "takes nothing": (wire) => wire.cork(),
  })) {
    it(`broadcasts to all others when one socket ${fault}`, async (lesson) => {
      const presenter = await lesson.present();
      const { client: failing, wire } = await connectWithWire(lesson);
      await failing.join(lesson.code, "Failing", "Spectator");
      const after = await lesson.join("Ada", HIPPO);
      presenter.send("SET_OPTIONS", { roundSeconds: 3 });
      presenter.send("START_GAME", { mode: "Easy" });
      await steps(after, 2);
      breakWire(wire);
      for (const client of [presenter, after]) {
        await client.next("GAME_OVER");
        assert.deepEqual(
          client.all("TIMER_UPDATE").map(({ secondsLeft }) => secondsLeft),
          [3, 2, 1, 0],
        );
      }
      assert.deepEqual(failing.all("GAME_OVER"), []);
    });
  }
});
