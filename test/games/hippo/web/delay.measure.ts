import assert from "node:assert/strict";
import { describeWith } from "../../../support/programs.ts";
import { until } from "../../../support/until.ts";
import { withClassroom } from "../../../web/Classroom.ts";
import { lastMomentGoal } from "../lastMoment.ts";
import { slowLink } from "../legacy/slow-link.ts";
import { HippoTablet } from "./HippoTablet.ts";

// A busy machine adds delay of its own, so this is no part of the suite: `npm test -- FILE`, on idle cores.
const CATCHES = Number(process.env.CATCHES ?? 100);
const DELAYS_MS = [0, 50, 150, 250];

/** A child who goes by the sprites alone, and points at the last moment. `nearest` has how near each food came. */
const PLAY_BY_SIGHT = `
  window.nearest = {};
  const __name = (named) => named;
  const goalFor = ${lastMomentGoal};
  const placeOf = (sprite) => sprite.style.transform.match(/-?[\\d.]+/g)?.map((share) => share * 10.24);
  (function look() {
    // This runs after the frame has been painted.
    requestAnimationFrame(() => setTimeout(look));
    const hippo = document.querySelector(".swimmer.own");
    if (!hippo || !placeOf(hippo)) return;
    const [hippoX, hippoY] = placeOf(hippo);
    let goal;
    for (const sprite of document.querySelectorAll("[data-food]")) {
      const [x, y] = placeOf(sprite) ?? [512, 512];
      const id = sprite.dataset.food;
      nearest[id] = Math.min(nearest[id] ?? Infinity, Math.max(Math.abs(x - hippoX), Math.abs(y - hippoY)));
      if (nearest[id] < 92 || y - 512 <= Math.abs(x - 512) || y > 1055) continue;
      const scale = 225 / Math.hypot(x - 512, y - 512);
      goal ??= goalFor({ x, y, vx: (x - 512) * scale, vy: (y - 512) * scale }, sprite.matches(".wanted"));
    }
    if (goal === undefined) return;
    const { left, width } = hippo.parentElement.getBoundingClientRect();
    const clientX = left + (width * goal) / 1024;
    hippo.parentElement.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, buttons: 1, clientX }));
  })();
`;

describeWith(["chromium"], "the page behind a slow link", function () {
  const classroom = withClassroom(this, HippoTablet);

  /** Up to four pages load at once, each through its slow link. */
  const prepare = async (device) => device.setDefaultTimeout(120_000);

  it(`has all of ${CATCHES} catches scored that it showed, and no others, at ${DELAYS_MS} ms each way`, async function () {
    this.timeout(120_000 + CATCHES * 7000);
    const play = async (delayMs: number) => {
      const link = await slowLink(classroom().server, delayMs);
      try {
        const host = await classroom().host({
          mode: "Hard",
          pace: 1.5,
          roundSeconds: 900,
          foods: ["apple", "pear"],
        });
        const device = { baseURL: link.url, viewport: { width: 480, height: 360 }, prepare };
        const child = await classroom().open(`/join/${host.code}`, device);
        await child.joinAsHippo("Green", "Kit");
        await child.page.evaluate(PLAY_BY_SIGHT);
        host.send("START_GAME", {});
        const nearest = async () => Object.entries<number>(await child.page.evaluate("nearest"));
        const seen = `new Promise((done) => setInterval(() => {
          if (Object.values(nearest).filter((gap) => gap < 91.8).length >= ${CATCHES}) done();
        }, 100))`;
        await child.page.evaluate(seen);
        host.send("END_ROUND", {});
        await until(() => host.state.phase === "over", "the end");
        await child.sees("Well done, everyone!");

        // A sprite's place is written to a tenth of a pixel, so 92 px cannot be told more finely.
        const scored = host.messages.flatMap(({ type, payload }) =>
          type === "FOOD_CAUGHT" ? payload.instanceId : [],
        );
        const gaps = await nearest();
        return {
          lost: gaps.filter(([id, gap]) => gap < 91.8 && !scored.includes(id)),
          unseen: scored.filter((id) => !(new Map(gaps).get(id)! < 92.2)),
        };
      } finally {
        link.close();
      }
    };
    const results = await Promise.all(DELAYS_MS.map(play));
    assert.deepEqual(
      results,
      DELAYS_MS.map(() => ({ lost: [], unseen: [] })),
    );
  });
});
