import assert from "node:assert/strict";
import { describeWith } from "../../../support/programs.ts";
import { until } from "../../../support/until.ts";
import { withClassroom } from "../../../web/Classroom.ts";
import { HippoTablet } from "./HippoTablet.ts";

describeWith(["chromium"], "the end screen's Report button", function () {
  const classroom = withClassroom(this, HippoTablet);

  it("is not offered to somebody who came after the round, though they may play again", async () => {
    const first = await classroom().create({ userId: "Kit", role: "Hippo Player" });
    first.send("SET_OPTIONS", { roundSeconds: 1 });
    first.send("START_GAME", {});
    await until(() => first.state.phase === "over", "the end");

    const late = await classroom().open(`/join/${first.code}`);
    const answer = late.page.waitForResponse(`**/api/rounds/${first.state.round.id}`);
    await late.press(/^Watcher/);
    assert.equal((await answer).status(), 403);
    await late.button("Play again").waitFor();
    assert.equal(await late.button("Report").count(), 0);
  });
});
