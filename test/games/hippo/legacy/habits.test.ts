import assert from "node:assert/strict";
import { mock } from "node:test";
import { until } from "../../../support/until.ts";
import { describeBridge, HIPPO, meetFood, namesSeenBy, QUICK, sighting, steps } from "./Lesson.ts";
import { connectWithWire, recordWrites } from "./server-side.ts";

const MUST_SEE = [
  "AAC_TARGET_FOOD",
  "PLAYER_EFFECT_BROADCAST",
  "COLOR_UPDATE",
  "START_GAME_BROADCAST",
  "GAME_OVER",
  "RESET_GAME_BROADCAST",
  "SESSION_CLOSED",
];

const hipposSeenBy = (client) =>
  client.users.filter(({ role }) => role === HIPPO).map(({ userId }) => userId);

/** What the original page sends, all at once, when its presenter presses Start. */
function pressStart(presenter, options = {}) {
  presenter.send("SET_OPTIONS", { ...QUICK, ...options });
  presenter.userId = "PresenterSpectator";
  presenter.send("PLAYER_JOIN", { role: "Spectator" });
  presenter.send("START_GAME", { mode: "Medium" });
  presenter.send("START_TIMER", { mode: "Medium" });
  presenter.send("SPECTATOR_JOIN");
}

describeBridge("the original page's habits", {}, (it) => {
  it("joins as pending, picks a colour, and joins again with its role or a new name", async (lesson) => {
    await lesson.present();
    const child = await lesson.join("User083", "pending");
    child.send("SELECT_COLOR", { color: "red" });
    await child.join(lesson.code, "User083", HIPPO, "red");
    await child.join(lesson.code, "User084", HIPPO);
    assert.deepEqual(child.users.slice(1), [{ userId: "User084", role: HIPPO, color: "red" }]);
  });

  it("joins another session on the same socket, and hears no more of the first", async (lesson) => {
    const first = await lesson.round();
    await lesson.present();
    for (const food of ["apple", "pear", "leek", "onion"]) first.voice.send("AAC_FOOD_SELECTED", { food });
    await first.hippo.next("AAC_TARGET_FOOD");
    await first.hippo.join(lesson.code, "Ada", "AAC User");
    const before = first.hippo.frames.length;
    await first.presenter.next("AAC_TARGET_FOOD", ({ targetFoodId }) => targetFoodId === "onion");
    await first.hippo.settle();
    const types = first.hippo.frames.slice(before).map(({ type }) => type);
    assert.deepEqual(
      types.filter((type) => type === "AAC_TARGET_FOOD" || type === "FOOD_STATE_UPDATE"),
      [],
    );
    await until(() => namesSeenBy(first.presenter).join() === "presenter,Voice");
  });

  it("keeps its seat when a join to another session is refused", async (lesson) => {
    const { presenter, voice } = await lesson.lobby();
    await lesson.lobby();
    voice.send("PLAYER_JOIN", { sessionId: lesson.code, userId: "Second", role: "AAC User" });
    await lesson.refused(voice, "ROLE_FULL");
    voice.send("AAC_FOOD_SELECTED", { food: "pear" });
    await presenter.next("AAC_TARGET_FOOD");
  });

  it("is the host under both of its presenter's names", async (lesson) => {
    const { presenter, hippo } = await lesson.lobby();
    pressStart(presenter, { roundSeconds: 1 });
    assert.deepEqual(await hippo.next("START_GAME_BROADCAST"), { sessionId: lesson.code, mode: "Medium" });
    await hippo.next("GAME_OVER");
    assert.deepEqual(hippo.users[0], { userId: "PresenterSpectator", role: "Spectator", color: null });
    hippo.send("RESET_GAME");
    await lesson.refused(hippo, "FORBIDDEN");

    presenter.send("RESET_GAME");
    await presenter.join(lesson.code, "presenter", "Presenter");
    assert.deepEqual(namesSeenBy(presenter), ["presenter", "Voice", "Ada"]);
    pressStart(presenter);
    await hippo.next("START_GAME_BROADCAST");
  });

  for (const [userId, role] of [
    ["PresenterSpectator", "Spectator"],
    ["presenter", "Presenter"],
  ]) {
    it(`takes the vacant host seat as ${userId} after a reload`, async (lesson) => {
      const { presenter, hippo } = await lesson.lobby();
      pressStart(presenter);
      await hippo.next("START_GAME_BROADCAST");
      await presenter.close();
      await steps(hippo, 2);
      const reloaded = await lesson.join(userId, role);
      assert.deepEqual(namesSeenBy(reloaded), [userId, "Voice", "Ada"]);
      reloaded.send("RESET_GAME");
      await hippo.next("RESET_GAME_BROADCAST");
    });
  }

  it("is only a spectator as PresenterSpectator while the host is there", async (lesson) => {
    await lesson.present();
    const other = await lesson.join("PresenterSpectator", "Spectator");
    other.send("START_GAME", { mode: "Easy" });
    await lesson.refused(other, "FORBIDDEN");
  });

  it("gets the edge that it reports, and a list whose order stands for the round", async (lesson) => {
    const { presenter, hippos } = await lesson.round({ names: ["Ada", "Ben", "Cy"] });
    hippos[2].send("SET_EDGE", { edge: "bottom" });
    const swapped = await presenter.next("PLAYER_MOVE_BROADCAST", ({ userId }) => userId === "Ada");
    assert.deepEqual(swapped, { userId: "Ada", x: 963, y: 512 });
    const { vx, vy } = await sighting(presenter, "food-2-Cy");
    assert.ok(vy >= Math.abs(vx));
    assert.deepEqual(hipposSeenBy(await lesson.join("Gran", "Spectator")), ["Ada", "Ben", "Cy"]);
  });

  it("finds hippos listed in the order of their edges, not of their first join", async (lesson) => {
    const presenter = await lesson.present();
    const early = await lesson.join("Early", "pending");
    await lesson.join("Quick", HIPPO);
    await early.join(lesson.code, "Early", HIPPO);
    await until(() => hipposSeenBy(presenter).join() === "Quick,Early");
  });

  it("is told where a hippo stands whose edge the list cannot show", async (lesson) => {
    const { presenter, hippo } = await lesson.lobby();
    hippo.send("SET_EDGE", { edge: "left" });
    await hippo.settle();
    presenter.send("START_GAME", { mode: "Easy" });
    assert.deepEqual(await presenter.next("PLAYER_MOVE_BROADCAST"), { userId: "Ada", x: 61, y: 512 });
  });

  it("is told again where the others stand, since its scene loads late", async (lesson) => {
    const { presenter, hippo } = await lesson.round();
    hippo.send("PLAYER_MOVE", { x: 200, y: 963 });
    await presenter.next("PLAYER_MOVE_BROADCAST");
    const gran = await lesson.join("Gran", "Spectator");
    await steps(gran, 5);
    gran.forget();
    assert.deepEqual(await gran.next("PLAYER_MOVE_BROADCAST"), { userId: "Ada", x: 200, y: 963 });
  });

  it("reloads without leaving the list, and gets scores, target and its unspent verb twice", async (lesson) => {
    const pick = { food: "apple", effect: { id: "freeze" } };
    const { presenter, hippos } = await lesson.round({ names: ["Ada", "Ben"], pick });
    hippos[0].send("FRUIT_EATEN", { instanceId: await meetFood(hippos[0]) });
    await presenter.next("PLAYER_EFFECT_BROADCAST");
    const listsBefore = presenter.all("USERS_LIST_UPDATE").length;

    for (const [hippo, edge, verb] of [
      [hippos[0], "bottom", undefined],
      [hippos[1], "top", "freeze"],
    ]) {
      await hippo.close();
      const page = await lesson.join(hippo.userId, HIPPO);
      const expectRecap = async () => {
        const { targetFoodId, effect } = await page.next("AAC_TARGET_FOOD");
        assert.deepEqual([targetFoodId, effect?.id], ["apple", verb]);
        assert.deepEqual(await page.next("SCORE_UPDATE_BROADCAST"), { scores: { Ada: 1, Ben: 0 } });
      };
      await expectRecap();
      page.forget();
      page.send("SET_EDGE", { edge });
      await expectRecap();
    }
    await presenter.settle();
    const lists = presenter.all("USERS_LIST_UPDATE").slice(listsBefore);
    assert.deepEqual(new Set(lists.map(({ users }) => hipposSeenBy({ users }).join())), new Set(["Ada,Ben"]));
  });

  it("stands mid-edge after a reload, without saying so", async (lesson) => {
    const { presenter, hippo } = await lesson.round();
    hippo.send("PLAYER_MOVE", { x: 100, y: 963 });
    await presenter.next("PLAYER_MOVE_BROADCAST", ({ x }) => x === 100);
    await hippo.close();
    await lesson.join("Ada", HIPPO);
    await presenter.next("PLAYER_MOVE_BROADCAST", ({ x }) => x === 512);
  });

  it("stays where it stood when a round is cut short and another starts", async (lesson) => {
    const { presenter, hippo } = await lesson.round();
    hippo.send("PLAYER_MOVE", { x: 100, y: 963 });
    await presenter.next("PLAYER_MOVE_BROADCAST");
    presenter.send("RESET_GAME");
    presenter.send("START_GAME", { mode: "Easy" });
    await Promise.all([hippo, presenter].map((client) => client.next("START_GAME_BROADCAST")));
    presenter.forget();
    hippo.send("START_TIMER");
    await presenter.next("PLAYER_MOVE_BROADCAST", ({ x }) => x === 100);
  });

  it("gets the start that it missed when it chooses a role in mid-round", async (lesson) => {
    await lesson.round();
    const late = await lesson.join("Late", "pending");
    await late.join(lesson.code, "Late", HIPPO);
    assert.equal((await late.next("START_GAME_BROADCAST")).mode, "Hard");
  });

  it("starts nothing by a second start in a round, and a round in the last mode outside one", async (lesson) => {
    const { presenter, hippo } = await lesson.round({ roundSeconds: 3 });
    for (const client of [hippo, presenter]) {
      client.send("START_TIMER");
      client.send("START_GAME", { mode: "Easy" });
    }
    await hippo.next("GAME_OVER");
    assert.deepEqual(
      hippo.all("TIMER_UPDATE").map(({ secondsLeft }) => secondsLeft),
      [3, 2, 1, 0],
    );
    assert.equal(hippo.all("START_GAME_BROADCAST").length, 1);
    presenter.send("START_TIMER");
    assert.equal((await hippo.next("START_GAME_BROADCAST")).mode, "Hard");
  });

  it("gets no error for a move or a catch just after GAME_OVER", async (lesson) => {
    const { hippo } = await lesson.round({ roundSeconds: 1 });
    await hippo.next("GAME_OVER");
    hippo.send("PLAYER_MOVE", { x: 300, y: 963 });
    hippo.send("PLAYER_EFFECT_APPLIED", { targetUserId: "Ada", effect: { id: "grow" } });
    hippo.send("FRUIT_EATEN_BY_PLAYER", { isCorrect: true });
    hippo.send("FRUIT_EATEN", { instanceId: "food-1-Ada" });
    await hippo.settle();
    assert.deepEqual([hippo.errors, hippo.scores], [[], { Ada: 0 }]);
  });

  it("is shown the colours, and no error, when its colour has just been taken", async (lesson) => {
    await lesson.present();
    await lesson.join("Ada", "pending", "red");
    const ben = await lesson.join("Ben", "pending", "blue");
    await ben.next("COLOR_UPDATE", ({ takenColors }) => takenColors.includes("blue"));
    for (const [type, payload] of Object.entries({ SELECT_COLOR: {}, PLAYER_JOIN: { role: HIPPO } })) {
      ben.send(type, { color: "red", ...payload });
      assert.deepEqual(await ben.next("COLOR_UPDATE"), { takenColors: ["red", "blue"] });
    }
  });

  it("gets one write a step, with at most one frame that it must see, and that one last", async (lesson) => {
    const { presenter, hippo } = await lesson.lobby();
    const { client: gran, wire } = await connectWithWire(lesson);
    const writes = recordWrites(wire);
    await gran.join(lesson.code, "Gran", "Spectator");
    hippo.chaseFoods("bottom");
    presenter.send("SET_OPTIONS", { ...QUICK, roundSeconds: 5 });
    for (const food of ["pear", "apple"]) presenter.send("AAC_FOOD_SELECTED", { food, effect: "burn" });
    presenter.send("SELECT_COLOR", { color: "pink" });
    presenter.send("START_GAME", { mode: "Hard" });
    await presenter.next("GAME_OVER");
    presenter.send("RESET_GAME");
    presenter.send("REMOVE_PLAYER", { targetUserId: "Gran" });
    await gran.next("SESSION_CLOSED");

    const mustSee = (types) => types.filter((type) => MUST_SEE.includes(type));
    assert.deepEqual(mustSee(writes.flatMap((types) => types.slice(0, -1))), []);
    assert.deepEqual(new Set(mustSee(writes.flat())), new Set(MUST_SEE));
    // The page would lose such a frame as it clears up after the removal.
    const removals = writes.filter((types) => types.includes("REMOVE_FOOD"));
    assert.deepEqual([removals.length > 0, mustSee(removals.flat())], [true, []]);
    const isStep = (types) => types.includes("FOOD_STATE_UPDATE");
    const inRound = writes.slice(writes.findIndex(isStep), writes.findLastIndex(isStep));
    assert.ok(inRound.every(isStep) && inRound.length <= 101, `${inRound.length} writes in 100 steps`);
  });

  it("gets the latest of many picks at once, and the start that came among them", async (lesson) => {
    const { presenter, hippo } = await lesson.lobby();
    presenter.send("START_GAME", { mode: "Easy" });
    for (let i = 0; i < 60; i++) presenter.send("AAC_FOOD_SELECTED", { food: "pear" });
    presenter.send("AAC_FOOD_SELECTED", { food: "leek" });
    await hippo.next("AAC_TARGET_FOOD", ({ targetFoodId }) => targetFoodId === "leek");
    assert.equal(hippo.all("START_GAME_BROADCAST").length, 1);
    assert.ok(hippo.all("AAC_TARGET_FOOD").length < 30);
  });

  it("gets no positions while it is behind, but all else", async (lesson) => {
    const { presenter, voice } = await lesson.round();
    const { client: slow, wire } = await connectWithWire(lesson);
    await slow.join(lesson.code, "Slow", "Spectator");
    wire.cork();
    // Unasked pongs fill the buffer, and the client ignores them.
    wire.write(Buffer.alloc(70_000, Buffer.from([0x8a, 123, ...Buffer.alloc(123)])));
    const filled = wire.writableLength;
    await until(() => wire.writableLength > filled);
    const writes = recordWrites(wire);
    voice.send("AAC_FOOD_SELECTED", { food: "leek" });
    await until(() => writes.flat().includes("AAC_TARGET_FOOD") && writes.flat().includes("TIMER_UPDATE"));
    await steps(presenter, 2);
    assert.ok(!writes.flat().includes("FOOD_STATE_UPDATE"));
    wire.uncork();
    await until(() => writes.flat().includes("FOOD_STATE_UPDATE"));
  });

  it.alone("has 2 hours to join on its one socket, and then keeps it", async (lesson) => {
    const timers = mock.method(globalThis, "setTimeout");
    const [idle, presenter] = await Promise.all([lesson.connect(), lesson.present()]).finally(() =>
      timers.mock.restore(),
    );
    for (const { arguments: timer } of timers.mock.calls) if (timer[1] === 2 * 60 * 60_000) timer[0]();
    assert.equal(await until(() => idle.closeCode), 1000);
    await presenter.settle();
  });
});
