import assert from "node:assert/strict";
import { audit } from "../../../web/audit.ts";
import { describeWith } from "../../../support/programs.ts";
import { withClassroom } from "../../../web/Classroom.ts";
import { HippoTablet } from "./HippoTablet.ts";
import { tour } from "./tour.ts";

describeWith(["chromium"], "every screen of the page", function () {
  const classroom = withClassroom(this, HippoTablet);

  it("passes axe in both themes, and fits a phone with no target under 44 px", async () => {
    const findings: string[] = [];
    await tour(
      classroom(),
      async (screen, { page }) => {
        findings.push(...(await audit(page)).map((finding) => `${screen}: ${finding}`));
      },
      // Low-sensory has a plain ground, against which axe can work out every contrast.
      { viewport: { width: 375, height: 667 }, reducedMotion: "reduce" },
    );
    assert.deepEqual(findings, []);
  });
});
