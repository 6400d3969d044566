import assert from "node:assert/strict";
import { until } from "../../../support/until.ts";
import { describeBridge, HIPPO, namesSeenBy, sighting, steps } from "./Lesson.ts";
import { typesOf } from "./published-schema.ts";

const GROW = {
  id: "grow",
  name: "Grow",
  color: "#38a169",
  imagePath: "/assets/verbs/grow.png",
  audioPath: "/audio/verbs/grow.mp3",
};

const colorOf = (client, name) => client.users.find(({ userId }) => userId === name).color;

describeBridge("the JSON messages, in both spellings", {}, (it) => {
  it("creates a session with an empty payload or with none", async (lesson) => {
    const client = await lesson.connect();
    for (const frame of ['{"type":"CREATE_SESSION","payload":{}}', '{"type":"CREATE_SESSION"}']) {
      client.socket.send(frame);
      assert.equal(await lesson.isValid((await client.next("SESSION_CREATED")).sessionId), true);
    }
  });

  it("validates a sessionId or a gameCode, and answers with both in the code's own spelling", async (lesson) => {
    const { sessionId } = await lesson.present();
    const asker = await lesson.connect();
    for (const field of ["sessionId", "gameCode"]) {
      asker.send("VALIDATE_SESSION", { [field]: ` ${sessionId.toLowerCase()} ` });
      assert.deepEqual(await asker.next("SESSION_VALIDATED"), {
        sessionId,
        gameCode: sessionId,
        isValid: true,
      });
      asker.send("VALIDATE_SESSION", { [field]: "00000" });
      assert.equal((await asker.next("SESSION_VALIDATED")).isValid, false);
    }
  });

  it("gives the seconds in both places, ending with 0 before a GAME_OVER with an empty payload", async (lesson) => {
    const { hippo } = await lesson.round({ roundSeconds: 2 });
    await hippo.next("GAME_OVER");
    const timer = (secondsLeft) => ({ type: "TIMER_UPDATE", payload: { secondsLeft }, secondsLeft });
    assert.deepEqual(
      hippo.frames.filter(({ type }) => type === "TIMER_UPDATE" || type === "GAME_OVER"),
      [timer(2), timer(1), timer(0), { type: "GAME_OVER", payload: {} }],
    );
  });

  it("gives a food both names, its place as a fraction of the pond, and its speed likewise", async (lesson) => {
    const { hippo } = await lesson.round({ names: ["Ada", "Ben"], mode: "Easy", pick: { food: "pear" } });
    const first = await sighting(hippo, "food-1-Ada");
    assert.deepEqual([first.foodId, first.type, first.effect], ["pear", "pear", null]);
    assert.ok(Math.abs(Math.hypot(first.vx, first.vy) * 1024 - 150) < 1);
    const later = await sighting(hippo, "food-1-Ada", ({ y }) => y > 0.6);
    assert.ok(Math.abs(later.x - 0.5 - ((later.y - 0.5) * first.vx) / first.vy) < 0.003);
    assert.ok((await sighting(hippo, "food-1-Ben")).vy < 0);
  });

  it("takes a food as an id or an object, and describes it from its own catalogue", async (lesson) => {
    const { voice, hippo } = await lesson.lobby();
    for (const food of ["hotdog", { id: "hotdog", name: "<b>", imagePath: "javascript:1" }]) {
      voice.send("AAC_FOOD_SELECTED", { food, effect: null });
      assert.deepEqual(await hippo.next("AAC_TARGET_FOOD"), {
        targetFoodId: "hotdog",
        targetFoodData: {
          id: "hotdog",
          type: "hotdog",
          name: "Hot Dog",
          imagePath: "/assets/fast-foods/hot-dog.webp",
          audioPath: "/audio/fast-foods/hot-dog.mp3",
        },
        effect: null,
      });
    }
  });

  for (const [spelling, sent, expected] of [
    ["a string", "grow", "grow"],
    ["an object", { id: "grow", color: "#000" }, GROW],
  ]) {
    it(`passes on a verb that came as ${spelling} likewise, in the target and its food`, async (lesson) => {
      const { hippo } = await lesson.round({ pick: { food: "apple", effect: sent } });
      assert.deepEqual((await hippo.next("AAC_TARGET_FOOD")).effect, expected);
      assert.deepEqual((await sighting(hippo, "food-1-Ada")).effect, expected);
    });
  }

  it("gives a food no effect unless it is the target", async (lesson) => {
    const { presenter, hippo } = await lesson.lobby();
    presenter.send("AAC_FOOD_SELECTED", { food: "pear", effect: "burn" });
    presenter.send("AAC_FOOD_SELECTED", { food: "apple", effect: "grow" });
    presenter.send("SET_OPTIONS", { pace: 1.5 });
    presenter.send("START_GAME", { mode: "Medium" });
    const { foodId, effect } = await sighting(hippo, "food-2-Ada");
    assert.deepEqual([foodId, effect], ["pear", null]);
  });

  it("keeps a colour that is absent, and frees one on null or on going back to pending", async (lesson) => {
    await lesson.present();
    const ada = await lesson.join("Ada", "pending", "pink");
    for (const [type, payload, color] of [
      ["SELECT_COLOR", {}, "pink"],
      ["SELECT_COLOR", { color: null }, null],
      ["SELECT_COLOR", { color: "green" }, "green"],
      ["PLAYER_JOIN", { role: HIPPO }, "green"],
      ["SELECT_COLOR", { color: null }, "brown"],
      ["PLAYER_JOIN", { role: "pending" }, null],
    ]) {
      ada.send(type, payload);
      await until(() => colorOf(ada, "Ada") === color, `${color} after ${type} ${JSON.stringify(payload)}`);
      await ada.settle();
      await until(() => ada.last("COLOR_UPDATE").takenColors.join() === (color ?? ""));
      assert.equal(colorOf(ada, "Ada"), color);
    }
  });

  it("ignores fields that it does not know", async (lesson) => {
    const { presenter, voice, hippo } = await lesson.lobby();
    hippo.send("PLAYER_JOIN", { role: HIPPO, isReconnecting: true });
    voice.send("AAC_FOOD_SELECTED", { food: "leek", role: "Presenter", userId: "Anyone" });
    await hippo.next("AAC_TARGET_FOOD");
    presenter.send("START_TIMER", { mode: "Hard", allowPenalty: true });
    assert.equal((await hippo.next("START_GAME_BROADCAST")).mode, "Easy");
  });

  it("tells the others, and not the hippo itself, its latest move of a step", async (lesson) => {
    const { presenter, hippo } = await lesson.round();
    hippo.socket._socket.cork();
    for (const x of [100, 200, 300]) hippo.send("PLAYER_MOVE", { x, y: 963 });
    hippo.socket._socket.uncork();
    assert.deepEqual(await presenter.next("PLAYER_MOVE_BROADCAST"), { userId: "Ada", x: 300, y: 963 });
    await hippo.settle();
    assert.deepEqual(hippo.all("PLAYER_MOVE_BROADCAST"), []);
  });

  it("brings the scores with a join, and the list and the colours with a leave", async (lesson) => {
    const { presenter } = await lesson.lobby();
    const ben = await lesson.join("Ben", HIPPO, "pink");
    assert.deepEqual(await ben.next("SCORE_UPDATE_BROADCAST"), { scores: { Ada: 0, Ben: 0 } });
    await presenter.next("COLOR_UPDATE", ({ takenColors }) => takenColors.includes("pink"));
    await ben.close();
    await presenter.next("COLOR_UPDATE", ({ takenColors }) => takenColors.join() === "brown");
    assert.deepEqual(namesSeenBy(presenter), ["presenter", "Voice", "Ada"]);
  });

  it("seats SPECTATOR_JOIN as a spectator", async (lesson) => {
    const presenter = await lesson.present();
    (await lesson.connect()).send("SPECTATOR_JOIN", { sessionId: lesson.code, userId: "Gran" });
    const joined = await presenter.next("PLAYER_JOINED_BROADCAST", ({ userId }) => userId === "Gran");
    assert.deepEqual(joined, { userId: "Gran", role: "Spectator", color: null });
  });

  it("empties the pond on a reset in mid-round, with no GAME_OVER", async (lesson) => {
    const { presenter, hippo } = await lesson.round();
    await sighting(hippo, "food-1-Ada");
    await steps(hippo, 1);
    presenter.send("RESET_GAME");
    await hippo.next("RESET_GAME_BROADCAST");
    assert.deepEqual([hippo.foods, hippo.all("GAME_OVER")], [[], []]);
  });

  it("sends every message of the published schema in one lesson", async (lesson) => {
    const pick = { food: "apple", effect: { id: "freeze" } };
    const { presenter, hippo } = await lesson.round({ roundSeconds: 5, pick });
    hippo.chaseFoods("bottom");
    await presenter.next("GAME_OVER");
    assert.ok(presenter.scores.Ada > 0);

    presenter.send("RESET_GAME");
    assert.deepEqual(await presenter.next("RESET_GAME_BROADCAST"), {});
    assert.deepEqual(presenter.frames.slice(-2), [
      { type: "SCORE_UPDATE_BROADCAST", payload: { scores: { Ada: 0 } } },
      { type: "RESET_GAME_BROADCAST", payload: {} },
    ]);
    presenter.send("REMOVE_PLAYER", { targetUserId: "Ada" });
    await hippo.next("SESSION_CLOSED");
    hippo.send("VALIDATE_SESSION");
    hippo.send("REQUEST_COLOR_UPDATE");
    await lesson.refused(hippo, "FORBIDDEN");
    assert.deepEqual(new Set(lesson.frames.map(({ type }) => type)), new Set(typesOf("toClient")));
  });
});
