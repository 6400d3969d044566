import assert from "node:assert/strict";
import { until } from "../../../support/until.ts";
import { describeBridge, HIPPO, sighting } from "./Lesson.ts";
import { misfits } from "./published-schema.ts";

/** The example of each message in the published API. "ABCDE" stands for the session's code. */
const EXAMPLES = {
  CREATE_SESSION: {},
  VALIDATE_SESSION: { sessionId: "ABCDE" },
  PLAYER_JOIN: { sessionId: "ABCDE", userId: "User123", role: "Hippo Player", color: "blue" },
  PLAYER_MOVE: { sessionId: "ABCDE", userId: "User123", x: 100, y: 200 },
  AAC_FOOD_SELECTED: { sessionId: "ABCDE", food: "apple", effect: null },
  START_GAME: { sessionId: "ABCDE", mode: "Medium" },
  START_TIMER: { sessionId: "ABCDE" },
  SET_EDGE: { sessionId: "ABCDE", userId: "User123", edge: "bottom" },
  FRUIT_EATEN: { sessionId: "ABCDE", instanceId: "food-12-User123" },
  FRUIT_EATEN_BY_PLAYER: { sessionId: "ABCDE", userId: "User123", isCorrect: true, effect: "grow" },
  PLAYER_EFFECT_APPLIED: { sessionId: "ABCDE", targetUserId: "User123", effect: "freeze" },
  SELECT_COLOR: { sessionId: "ABCDE", userId: "User123", color: "green" },
};

/** A script that sends only examples, and a second member who watches. */
async function openScript(lesson) {
  const script = await lesson.connect();
  const send = (type) =>
    script.socket.send(JSON.stringify({ type, payload: EXAMPLES[type] }).replace("ABCDE", lesson.code));
  send("CREATE_SESSION");
  lesson.code = script.sessionId = (await script.next("SESSION_CREATED")).sessionId;
  return { script, send, other: await lesson.join("User456", "AAC User") };
}

describeBridge("LEGACY_MODE=trusted", { legacyMode: "trusted" }, (it) => {
  it("publishes a schema that every example fits", () => {
    const frames = Object.entries(EXAMPLES).map(([type, payload]) => ({ type, payload }));
    assert.deepEqual(misfits("fromClient", frames), []);
  });

  for (const phase of ["lobby", "round", "results"]) {
    it(`gives each example its documented effect in the ${phase}`, async (lesson) => {
      const { script, send, other } = await openScript(lesson);
      const sessionId = lesson.code;
      assert.match(sessionId, /^[A-Z0-9]{5}$/);
      send("VALIDATE_SESSION");
      assert.deepEqual(await script.next("SESSION_VALIDATED"), {
        sessionId,
        gameCode: sessionId,
        isValid: true,
      });

      other.forget();
      send("PLAYER_JOIN");
      const joined = { userId: "User123", role: HIPPO, color: "blue" };
      assert.deepEqual(await other.next("PLAYER_JOINED_BROADCAST"), joined);
      assert.deepEqual(await other.next("USERS_LIST_UPDATE"), {
        users: [{ userId: "User456", role: "AAC User", color: null }, joined],
      });

      if (phase === "results") script.send("SET_OPTIONS", { roundSeconds: 1 });
      if (phase !== "lobby") {
        send("START_GAME");
        assert.deepEqual(await other.next("START_GAME_BROADCAST"), { sessionId, mode: "Medium" });
      }
      if (phase === "results") await other.next("GAME_OVER");

      send("SET_EDGE");
      send("PLAYER_MOVE");
      assert.deepEqual(await other.next("PLAYER_MOVE_BROADCAST"), { userId: "User123", x: 100, y: 200 });
      send("AAC_FOOD_SELECTED");
      const target = await other.next("AAC_TARGET_FOOD", ({ targetFoodId }) => targetFoodId === "apple");
      assert.deepEqual([target.targetFoodData.type, target.effect], ["apple", null]);
      send("FRUIT_EATEN");
      assert.deepEqual(await other.next("REMOVE_FOOD"), { instanceId: "food-12-User123" });
      send("FRUIT_EATEN_BY_PLAYER");
      await other.next("SCORE_UPDATE_BROADCAST", ({ scores }) => scores.User123 === 2);
      send("PLAYER_EFFECT_APPLIED");
      assert.deepEqual(await other.next("PLAYER_EFFECT_BROADCAST"), {
        targetUserId: "User123",
        effect: "freeze",
      });
      send("SELECT_COLOR");
      await other.next("COLOR_UPDATE", ({ takenColors }) => takenColors.join() === "green");
    });
  }

  it("counts down from 180 s on the example of START_TIMER", async (lesson) => {
    const { script, send } = await openScript(lesson);
    send("START_TIMER");
    assert.deepEqual(await script.next("TIMER_UPDATE"), { secondsLeft: 180 });
    assert.deepEqual(await script.next("TIMER_UPDATE"), { secondsLeft: 179 });
  });

  it("aims food at the edge of the example, and removes a food wherever it is", async (lesson) => {
    const { script, send } = await openScript(lesson);
    await lesson.join("First", HIPPO);
    send("PLAYER_JOIN");
    send("SET_EDGE");
    script.send("SET_OPTIONS", { pace: 1.5 });
    send("START_GAME");
    const { instanceId, vx, vy } = await sighting(script, "food-1-User123");
    assert.ok(vy >= Math.abs(vx));
    script.send("FRUIT_EATEN", { instanceId });
    await until(() => script.foods.every((food) => food.instanceId !== instanceId));
    assert.deepEqual([script.all("REMOVE_FOOD"), script.scores.User123], [[{ instanceId }], 0]);
  });

  it("scores as told, and never below 0", async (lesson) => {
    const { hippo } = await lesson.lobby();
    for (const [told, score] of [
      [{ isCorrect: true, effect: { id: "grow" } }, 2],
      [{ isCorrect: true, effect: null }, 3],
      [{ isCorrect: false, allowPenalty: false }, 3],
      [{ isCorrect: false, allowPenalty: true }, 2],
      [{ isCorrect: true, effect: "burn" }, 0],
      [{ isCorrect: true, effect: "burn" }, 0],
    ]) {
      hippo.forget();
      hippo.send("FRUIT_EATEN_BY_PLAYER", told);
      assert.deepEqual(await hippo.next("SCORE_UPDATE_BROADCAST"), { scores: { Ada: score } });
    }
  });

  it("clears the armed verb of a hippo that says it has used it", async (lesson) => {
    const { hippo } = await lesson.round({ pick: { food: "apple", effect: "grow" } });
    await hippo.settle();
    assert.equal(hippo.last("AAC_TARGET_FOOD").effect, "grow");
    hippo.forget();
    hippo.send("FRUIT_EATEN_BY_PLAYER", { isCorrect: true, effect: "grow" });
    hippo.send("SET_EDGE", { edge: "bottom" });
    assert.equal((await hippo.next("AAC_TARGET_FOOD")).effect, null);
  });

  it("relays an effect that came as an object as an object", async (lesson) => {
    const { presenter, hippo } = await lesson.lobby();
    hippo.send("PLAYER_EFFECT_APPLIED", { targetUserId: "Ada", effect: { id: "burn" } });
    assert.equal((await presenter.next("PLAYER_EFFECT_BROADCAST")).effect.id, "burn");
  });

  it("still checks roles and names", async (lesson) => {
    const { voice, hippos } = await lesson.lobby(["Ada", "Ben"]);
    for (const [client, type, payload] of [
      [voice, "FRUIT_EATEN_BY_PLAYER", { isCorrect: true }],
      [voice, "PLAYER_MOVE", { x: 1, y: 1 }],
      [hippos[1], "FRUIT_EATEN_BY_PLAYER", { userId: "Ada", isCorrect: true }],
      [hippos[1], "PLAYER_EFFECT_APPLIED", { targetUserId: "Ada", effect: "freeze" }],
      [hippos[1], "START_GAME", { mode: "Easy" }],
    ]) {
      client.send(type, payload);
      await lesson.refused(client, "FORBIDDEN");
    }
    await voice.settle();
    assert.deepEqual([voice.scores, voice.all("PLAYER_MOVE_BROADCAST")], [{ Ada: 0, Ben: 0 }, []]);
  });
});
