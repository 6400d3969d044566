import assert from "node:assert/strict";
import { describeWith } from "../support/programs.ts";
import { until } from "../support/until.ts";
import { withClassroom } from "./Classroom.ts";
import { Tablet } from "./Tablet.ts";

describeWith(["chromium"], "a class that changes games", function () {
  const classroom = withClassroom(this, Tablet);

  it("goes through every game and back with no press by a child, even one who was asleep", async () => {
    const teacher = await classroom().open("/");
    const code = await teacher.host();
    const picker = await classroom().open(`/join/${code}`);
    await picker.sit("Amara", /^Food picker/);
    const sleeper = await classroom().open(`/join/${code}`);
    await sleeper.sit("Kit", /^Hippo/, /^Green/);
    const playsNow = (child: Tablet, game: string) =>
      child.page.locator(".brand", { hasText: game }).waitFor();

    await sleeper.page.context().setOffline(true);
    for (const game of ["Snake", "Whose Is It?"]) {
      await teacher.press(game);
      for (const device of [picker, teacher]) await playsNow(device, game);
    }
    await sleeper.page.context().setOffline(false);
    await playsNow(sleeper, "Whose Is It?");

    await teacher.press("Hungry Hippos");
    await picker.sees("Pick a food");
    await sleeper.sees("Hello, Kit!");
    const { state } = await classroom().join(code, { userId: "Observer", role: "Spectator" });
    await until(() => state.options.countdown === 3, "the page's options");
    assert.equal(state.players.get("Kit").color, "green");
    assert.deepEqual([...state.players.keys()], ["Teacher", "Amara", "Kit", "Observer"]);
  });

  it("starts a session of the game that is chosen at home, and offers that game the next time", async () => {
    const teacher = await classroom().open("/");
    await teacher.press("Snake");
    const { state } = await classroom().join(await teacher.host(), { userId: "Observer", role: "Spectator" });
    assert.equal(state.game, "snake");
    await (await classroom().openTab(teacher.page.context(), "/")).sees("Snake");
  });
});
