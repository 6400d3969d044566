import assert from "node:assert/strict";
import { describeWith, freePort } from "../support/programs.ts";
import { scratchFolder, spawnServer } from "../support/server.ts";
import { until } from "../support/until.ts";
import { launchBrowser } from "../support/browser.ts";
import { audit } from "./audit.ts";
import { Classroom } from "./Classroom.ts";
import { Tablet } from "./Tablet.ts";

const GROUPS = [
  ["Ana", "Ben", "Cem", "Dev"],
  ["Eva", "Fay", "Gus", "Hal"],
  ["Ida", "Jon", "Kim", "Lea"],
];

describeWith(["chromium"], "a lesson of twelve children", function () {
  this.timeout(180_000);
  const env = { DATA_DIR: scratchFolder() };
  let server, room;
  before(async () => {
    env.PORT = String(await freePort());
    server = await spawnServer(env);
    room = new Classroom(await launchBrowser(), server, Tablet);
  });
  after(async () => {
    await room.dismiss().finally(() => Promise.all([room.browser.close(), server.stop()]));
  });

  it("changes groups at one press, and shows each child's progress after a restart", async () => {
    const teacher = await room.open("/");
    const code = await teacher.host();
    for (const time of ["2:00", "1:30", "1:00", "0:45", "0:30", "0:15"]) {
      await teacher.press("Time: less");
      await teacher.reads(time);
    }
    let state;
    for (const [index, userId] of GROUPS.flat().slice(0, -1).entries()) {
      const child = await room.join(code, { userId, role: index < 4 ? "Hippo Player" : "Spectator" });
      if (index >= 4) child.send("JOIN_LINE", { role: "Hippo Player" });
      child.chaseFoods();
      ({ state } = child);
      await until(() => state.line.length === Math.max(0, index - 3), `${userId}'s place`);
    }
    const lea = await room.open(`/join/${code}`, { viewport: { width: 375, height: 667 } });
    await lea.button("Wait for a turn: Hippo").waitFor();
    assert.deepEqual(await audit(lea.page), []);
    await lea.sit("Lea", "Wait for a turn: Hippo");
    await lea.reads("Your turn comes in 2 rounds");
    assert.equal(await lea.page.locator(".queue .group img").count(), 8);
    assert.deepEqual(await audit(lea.page), []);

    const hippos = () =>
      [...state.players].flatMap(([name, { role }]) => (role === "Hippo Player" ? name : [])).sort();
    for (const [index, group] of GROUPS.entries()) {
      if (index > 0) await teacher.button("Next group").dblclick();
      await until(() => state.phase === "lobby" && hippos().join() === group.join(), `group ${index + 1}`);
      if (index === 1) await lea.reads("You are next!");
      if (index === 2) await lea.hears("It is your turn, Lea!");
      await teacher.press("Start");
      await until(() => state.timer.secondsLeft < 15, "play");
      // The first round runs to its end.
      if (index > 0) await teacher.press("End with results");
      await teacher.sees("Well done, everyone!");
      assert.deepEqual((await teacher.page.locator(".podium .name").allInnerTexts()).sort(), group);
    }

    await server.stop();
    server = await spawnServer(env);
    await teacher.page.reload();
    await teacher.press("My class");
    for (const name of GROUPS.flat()) {
      await teacher.press(new RegExp(`^${name} 1 round`));
      await teacher.page.locator(".progress tbody tr").waitFor();
      await teacher.press("Back");
    }
  });
});
