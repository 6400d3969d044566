import assert from "node:assert/strict";
import { until } from "../../../support/until.ts";
import { describeBridge, HIPPO, meetFood, namesSeenBy, QUICK, sighting, steps } from "./Lesson.ts";

const AWKWARD_NAMES = [
  ["__proto__", "constructor"],
  ["constructor", "__proto__"],
  ["a.*(b", "$&"],
  ["$&", "a.*(b"],
  [`"Zoë" O'Neil\\`, '"},"x":0,"type":"GAME_OVER'],
  ["🦛".repeat(64), "🍎".repeat(64)],
  ["\u200Fنور الهدى", "שָׂרָה"],
  ["toJSON", "0"],
];

/** A Colyseus host with a JSON hippo on the bottom edge, in a round. */
async function colyseusRound(lesson, options = {}) {
  const teacher = await lesson.presentOverColyseus();
  const ada = await lesson.join("Ada", HIPPO);
  teacher.send("SET_OPTIONS", { ...QUICK, ...options });
  teacher.send("AAC_FOOD_SELECTED", { food: "apple" });
  teacher.send("START_GAME", { mode: "Hard" });
  await ada.next("START_GAME_BROADCAST");
  return { teacher, ada };
}

describeBridge("a room with both protocols", {}, (it) => {
  it("shows a JSON client a Colyseus hippo on its edge, moving, growing and scoring", async (lesson) => {
    const { presenter } = await lesson.lobby();
    const cora = await lesson.joinOverColyseus("Cora", HIPPO);
    cora.chaseFoods();
    presenter.send("SET_OPTIONS", QUICK);
    presenter.send("AAC_FOOD_SELECTED", { food: { id: "apple" }, effect: { id: "grow" } });
    presenter.send("START_GAME", { mode: "Hard" });
    await presenter.next("START_GAME_BROADCAST");
    assert.deepEqual(presenter.users.slice(2), [
      { userId: "Ada", role: HIPPO, color: "brown" },
      { userId: "Cora", role: HIPPO, color: "red" },
    ]);
    cora.send("PLAYER_MOVE", { x: 100, y: 0 });
    await presenter.next(
      "PLAYER_MOVE_BROADCAST",
      ({ userId, x, y }) => userId === "Cora" && x < 512 && y === 61,
    );

    const { targetUserId, effect } = await presenter.next("PLAYER_EFFECT_BROADCAST");
    assert.deepEqual([targetUserId, effect.id, presenter.scores], ["Cora", "grow", { Ada: 0, Cora: 2 }]);
    assert.deepEqual(presenter.last("REMOVE_FOOD"), { instanceId: "food-1-Cora" });
    // The page has just put her mid-edge, so her place must come again.
    presenter.forget();
    await presenter.next("PLAYER_MOVE_BROADCAST", ({ userId, y }) => userId === "Cora" && y === 154);
  });

  it("shows a Colyseus client a JSON hippo on its edge, moving, growing and scoring", async (lesson) => {
    const { teacher, ada } = await colyseusRound(lesson);
    const seen = () => teacher.state.players.get("Ada");
    teacher.send("AAC_FOOD_SELECTED", { food: "apple", effect: "grow" });
    ada.send("PLAYER_MOVE", { x: 300.4, y: 962.56 });
    await until(() => seen().x === 300);
    assert.deepEqual([seen().edge, seen().y], ["bottom", 963]);
    ada.send("FRUIT_EATEN", { instanceId: await meetFood(ada) });
    assert.deepEqual(await teacher.next("PLAYER_EFFECT_BROADCAST"), { targetUserId: "Ada", effect: "grow" });
    assert.deepEqual([seen().effect, seen().y, teacher.scores], ["grow", 870, { Ada: 2 }]);
  });

  it("lets a JSON hippo play on while others take turns, and refuses to move or rename it", async (lesson) => {
    const teacher = await lesson.presentOverColyseus();
    const ada = await lesson.join("Ada", HIPPO);
    for (const name of ["Ben", "Cy", "Dee"]) await lesson.joinOverColyseus(name, HIPPO);
    const eve = await lesson.joinOverColyseus("Eve", "Spectator");
    eve.send("JOIN_LINE", { role: HIPPO });
    await until(() => teacher.state.line.length === 1);
    teacher.send("SET_ROLE", { targetUserId: "Ada", role: "Spectator" });
    await lesson.refused(teacher, "FORBIDDEN", /JSON/);
    teacher.send("RENAME", { targetUserId: "Ada", userId: "Ida" });
    await lesson.refused(teacher, "FORBIDDEN", /JSON/);

    teacher.send("NEXT_GROUP", {});
    teacher.send("RENAME", { targetUserId: "Eve", userId: "Evie" });
    teacher.send("SET_OPTIONS", { ...QUICK, countdown: 1, pickerLeads: true, lastingTarget: true });
    teacher.send("START_GAME", { mode: "Hard" });
    await ada.next("START_GAME_BROADCAST");
    const hippos = ada.users.filter(({ role }) => role === HIPPO).map(({ userId }) => userId);
    assert.deepEqual(hippos, ["Ada", "Evie", "Cy", "Dee"]);
    teacher.send("AAC_FOOD_SELECTED", { food: "apple" });
    ada.send("FRUIT_EATEN", { instanceId: await meetFood(ada) });
    await until(() => ada.scores.Ada === 1);
    teacher.send("END_ROUND", {});
    await ada.next("GAME_OVER");
  });

  it("passes picks both ways, and spells a Colyseus client's verb as the original page needs it", async (lesson) => {
    const teacher = await lesson.presentOverColyseus();
    const voice = await lesson.join("Voice", "AAC User");
    voice.send("AAC_FOOD_SELECTED", { food: "leek", effect: "burn" });
    assert.deepEqual(await teacher.next("FOOD_PICKED"), { userId: "Voice", foodId: "leek", effect: "burn" });
    teacher.send("AAC_FOOD_SELECTED", { food: "pear", effect: "freeze" });
    const { effect } = await voice.next("AAC_TARGET_FOOD", ({ targetFoodId }) => targetFoodId === "pear");
    assert.deepEqual([effect.id, effect.color], ["freeze", "#52869eff"]);
  });

  it("lets foods and the clock stand still in a pause, also for a page that loads meanwhile", async (lesson) => {
    const { teacher, ada } = await colyseusRound(lesson);
    await sighting(ada, "food-1-Ada");
    teacher.send("PAUSE_GAME");
    await until(() => teacher.state.phase === "paused");
    await ada.settle();
    const [foods, ticks] = [ada.foods, ada.all("TIMER_UPDATE")];
    const gran = await lesson.join("Gran", "Spectator");
    await steps(ada, 25);
    assert.deepEqual([ada.foods, ada.all("TIMER_UPDATE")], [foods, ticks]);
    assert.deepEqual([gran.foods, gran.all("TIMER_UPDATE")], [foods, ticks.slice(-1)]);
    teacher.send("RESUME_GAME");
    await ada.next("TIMER_UPDATE", ({ secondsLeft }) => secondsLeft === ticks.at(-1).secondsLeft - 1);
  });

  it("counts what a JSON hippo catches in a pause once play goes on", async (lesson) => {
    const { teacher, ada } = await colyseusRound(lesson);
    const instanceId = await meetFood(ada);
    teacher.send("PAUSE_GAME");
    await until(() => teacher.state.phase === "paused");
    ada.send("FRUIT_EATEN", { instanceId });
    await ada.settle();
    assert.deepEqual(ada.scores, { Ada: 0 });
    teacher.send("RESUME_GAME");
    await ada.next("SCORE_UPDATE_BROADCAST", ({ scores }) => scores.Ada === 1);
  });

  it("sends foods at the slower pace that a Colyseus host has set", async (lesson) => {
    const { ada } = await colyseusRound(lesson, { pace: 0.75 });
    const { vx, vy } = await sighting(ada, "food-1-Ada");
    assert.ok(Math.abs(Math.hypot(vx, vy) * 1024 - 150 * 0.75) < 1);
  });

  it("takes the original page off its results when a Colyseus host starts again at once", async (lesson) => {
    const { teacher, ada } = await colyseusRound(lesson, { roundSeconds: 1 });
    await ada.next("GAME_OVER");
    teacher.send("START_GAME", {});
    await ada.next("START_GAME_BROADCAST");
    const turns = ada.frames.map(({ type }) => type).filter((type) => type.includes("GAME"));
    assert.deepEqual(turns.slice(1, 4), ["GAME_OVER", "RESET_GAME_BROADCAST", "START_GAME_BROADCAST"]);
  });

  it("never gives a JSON client a Colyseus client's seat, not even one that has dropped", async (lesson) => {
    const teacher = await lesson.presentOverColyseus();
    const cora = await lesson.joinOverColyseus("Cora", HIPPO);
    await cora.drop();
    await until(() => !teacher.state.players.get("Cora").connected);
    const twin = await lesson.connect();
    for (const [userId, role] of Object.entries({ Cora: HIPPO, Teacher: "Presenter" })) {
      twin.send("PLAYER_JOIN", { sessionId: lesson.code, userId, role });
      await lesson.refused(twin, "NAME_TAKEN");
    }
  });

  it("does not let the original page's presenter names take a Colyseus host's vacant seat", async (lesson) => {
    const { teacher, ada } = await colyseusRound(lesson);
    await teacher.drop();
    await steps(ada, 2);
    const page = await lesson.join("PresenterSpectator", "Spectator");
    page.send("RESET_GAME");
    await lesson.refused(page, "FORBIDDEN");
  });

  for (const [jsonName, colyseusName] of AWKWARD_NAMES) {
    const shown = [jsonName, colyseusName].map((name) => JSON.stringify([...name].slice(0, 12).join("")));
    it(`lets hippos called ${shown.join(" and ")} join, move, score and reload`, async (lesson) => {
      const presenter = await lesson.present();
      const jay = await lesson.join(jsonName, HIPPO);
      const cora = await lesson.joinOverColyseus(colyseusName, HIPPO);
      cora.chaseFoods();
      presenter.send("SET_OPTIONS", QUICK);
      presenter.send("AAC_FOOD_SELECTED", { food: "apple", effect: "freeze" });
      presenter.send("START_GAME", { mode: "Hard" });
      jay.send("FRUIT_EATEN", { instanceId: await meetFood(jay) });
      await until(() => presenter.all("PLAYER_EFFECT_BROADCAST").length === 2);
      presenter.send("PAUSE_GAME");
      await until(() => cora.state.phase === "paused");

      const names = new Set([jsonName, colyseusName]);
      const named = (type, field) => new Set(presenter.all(type).map((payload) => payload[field]));
      assert.deepEqual(named("PLAYER_EFFECT_BROADCAST", "targetUserId"), names);
      assert.deepEqual(named("PLAYER_MOVE_BROADCAST", "userId"), names);
      await jay.close();
      const reloaded = await lesson.join(jsonName, HIPPO);
      const { scores } = await reloaded.next("SCORE_UPDATE_BROADCAST");
      assert.deepEqual(namesSeenBy(reloaded), ["presenter", ...names]);
      assert.deepEqual(new Map(Object.entries(scores)), new Map([...names].map((name) => [name, 1])));
      assert.deepEqual(scores, cora.scores);
    });
  }
});
