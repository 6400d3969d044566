import assert from "node:assert/strict";
import { EDGES } from "../../../../src/games/hippo/vocabulary.ts";
import { describeBridge, HIPPO, meetFood, QUICK, sighting, steps } from "./Lesson.ts";
import { PageHippo } from "./PageHippo.ts";
import { slowLink } from "./slow-link.ts";

const APPLE = { food: "apple" };
const UNNAMED = "FRUIT_EATEN_BY_PLAYER";
const NAMED = "FRUIT_EATEN";

/** Resolves once a claim that waits for its twin has been made too. */
async function allClaimsSettled(hippo) {
  await hippo.settle();
  await steps(hippo, 4);
}

describeBridge("a JSON hippo's claims", {}, (it) => {
  for (const types of [[UNNAMED, NAMED], [NAMED, UNNAMED], [NAMED], [UNNAMED]]) {
    it(`counts ${types.join(" then ")} as one catch, and the same again as none`, async (lesson) => {
      const { presenter, hippo } = await lesson.round({ pick: APPLE });
      const instanceId = await meetFood(hippo);
      const claim = () => types.forEach((type) => hippo.send(type, type === NAMED ? { instanceId } : {}));
      claim();
      await hippo.next("REMOVE_FOOD");
      claim();
      await allClaimsSettled(hippo);
      assert.deepEqual([presenter.scores, presenter.all("REMOVE_FOOD")], [{ Ada: 1 }, [{ instanceId }]]);
      assert.ok(presenter.foods.every((food) => food.instanceId !== instanceId));
    });
  }

  it("counts two messages that the network has parted as one catch", async (lesson) => {
    const { hippo } = await lesson.round({ pick: APPLE });
    const instanceId = await meetFood(hippo);
    hippo.send(UNNAMED);
    await hippo.next("REMOVE_FOOD");
    hippo.send(NAMED, { instanceId });
    await allClaimsSettled(hippo);
    assert.deepEqual(hippo.scores, { Ada: 1 });
  });

  it("counts a claim that was the socket's last word", async (lesson) => {
    const { presenter, hippo } = await lesson.round({ pick: APPLE });
    await meetFood(hippo);
    hippo.send(UNNAMED);
    await hippo.close();
    await presenter.next("SCORE_UPDATE_BROADCAST", ({ scores }) => scores.Ada === 1);
  });

  it("gives nothing for a wrong food that is called correct", async (lesson) => {
    const { presenter, voice, hippo } = await lesson.round({ pick: APPLE });
    await sighting(hippo, "food-1-Ada");
    voice.send("AAC_FOOD_SELECTED", { food: "pear" });
    await hippo.next("AAC_TARGET_FOOD", ({ targetFoodId }) => targetFoodId === "pear");
    const instanceId = await meetFood(hippo);
    hippo.send(UNNAMED, { isCorrect: true, effect: "grow" });
    hippo.send(NAMED, { instanceId });
    await presenter.next("REMOVE_FOOD");
    await allClaimsSettled(hippo);
    assert.deepEqual([presenter.scores, presenter.all("PLAYER_EFFECT_BROADCAST")], [{ Ada: 0 }, []]);
  });

  for (const effect of ["grow", { id: "grow" }]) {
    it(`announces once the verb ${JSON.stringify(effect)} that was earned, whatever is said`, async (lesson) => {
      const { presenter, hippo } = await lesson.round({ pick: { ...APPLE, effect } });
      const instanceId = await meetFood(hippo);
      hippo.send("PLAYER_EFFECT_APPLIED", { targetUserId: "Ada", effect: { id: "freeze" } });
      hippo.send(UNNAMED, { isCorrect: false, effect: "burn" });
      hippo.send(NAMED, { instanceId });
      await presenter.next("PLAYER_EFFECT_BROADCAST");
      await allClaimsSettled(hippo);
      assert.deepEqual(presenter.all("PLAYER_EFFECT_BROADCAST"), [
        { targetUserId: "Ada", effect: presenter.last("AAC_TARGET_FOOD").effect },
      ]);
      assert.deepEqual(presenter.scores, { Ada: 2 });
      assert.deepEqual(presenter.last("PLAYER_MOVE_BROADCAST"), { userId: "Ada", x: 512, y: 870 });
    });
  }

  it("grants nothing for PLAYER_EFFECT_APPLIED alone", async (lesson) => {
    const { hippo } = await lesson.round({ pick: { ...APPLE, effect: "grow" } });
    hippo.send("PLAYER_EFFECT_APPLIED", { targetUserId: "Ada", effect: "grow" });
    await allClaimsSettled(hippo);
    assert.deepEqual([hippo.all("PLAYER_EFFECT_BROADCAST"), hippo.scores], [[], { Ada: 0 }]);
  });

  it("refuses a claim with no food in reach once, and names LEGACY_MODE", async (lesson) => {
    const { hippo } = await lesson.round({ pace: 0.25 });
    hippo.send(UNNAMED, { isCorrect: true });
    await lesson.refused(hippo, "CATCH_REJECTED", /LEGACY_MODE/);
    hippo.send(UNNAMED, { isCorrect: true });
    hippo.send(NAMED, { instanceId: "food-1-Ada" });
    await lesson.refused(hippo, "CATCH_REJECTED", /LEGACY_MODE/);
    await allClaimsSettled(hippo);
    assert.deepEqual(hippo.scores, { Ada: 0 });
  });

  it("refuses a claim from across the pond, also after a move that says it is there", async (lesson) => {
    const { hippo } = await lesson.round({ names: ["Ada", "Ben"], pick: APPLE });
    const { instanceId, x, y } = await sighting(hippo, "food-1-Ben", (food) => food.y < 0.2);
    hippo.send("PLAYER_MOVE", { x: x * 1024, y: y * 1024 });
    hippo.send(NAMED, { instanceId });
    await lesson.refused(hippo, "CATCH_REJECTED");
    await allClaimsSettled(hippo);
    assert.deepEqual([hippo.scores, hippo.all("REMOVE_FOOD")], [{ Ada: 0, Ben: 0 }, []]);
  });

  it("gives no error and no point for a food that another has eaten", async (lesson) => {
    const { hippos } = await lesson.round({ names: ["Ada", "Ben"], pick: APPLE });
    const [ada, ben] = hippos;
    const instanceId = await meetFood(ada);
    ada.send(NAMED, { instanceId });
    await ben.next("REMOVE_FOOD");
    ben.send(UNNAMED);
    ben.send(NAMED, { instanceId });
    await allClaimsSettled(ben);
    assert.deepEqual([ben.errors, ben.scores], [[], { Ada: 1, Ben: 0 }]);
  });

  it("refuses no honest catch in a round with 300 ms of delay each way", async (lesson) => {
    const link = await slowLink(lesson.server, 300);
    try {
      const presenter = await lesson.present();
      const clients = await Promise.all(
        EDGES.map(async (edge) => (await lesson.connect({ via: link })).join(lesson.code, edge, HIPPO)),
      );
      const pages = clients.map((client) => new PageHippo(client, client.userId));
      await Promise.all(clients.map((client) => client.settle()));
      presenter.send("SET_OPTIONS", { ...QUICK, roundSeconds: 9 });
      presenter.send("AAC_FOOD_SELECTED", { food: { id: "apple" }, effect: { id: "grow" } });
      presenter.send("START_GAME", { mode: "Hard" });
      await Promise.all(clients.map((client) => client.next("GAME_OVER", undefined, 50_000)));

      // A claim from a page's last second may arrive when the round is over.
      const inTime = pages.flatMap(({ claims }) => claims).filter(({ secondsLeft }) => secondsLeft > 1);
      const removed = presenter.all("REMOVE_FOOD").map(({ instanceId }) => instanceId);
      const lost = inTime.filter(({ instanceId }) => !removed.includes(instanceId));
      assert.deepEqual([clients.flatMap(({ errors }) => errors), lost], [[], []]);
      assert.ok(inTime.length >= 4, `only ${inTime.length} claims`);
      assert.ok(pages.some(({ growths }) => growths > 0));
    } finally {
      link.close();
    }
  });
});
