import assert from "node:assert/strict";
import { describeWith } from "../support/programs.ts";
import { audit } from "./audit.ts";
import { withClassroom } from "./Classroom.ts";
import { Tablet } from "./Tablet.ts";

describeWith(["chromium"], "the page's language", function () {
  const classroom = withClassroom(this, Tablet);

  for (const [locale, heading] of [
    ["en-GB", "What do you want to be?"],
    ["es-MX", "¿Qué quieres ser?"],
    ["de-CH", "Was möchtest du sein?"],
    ["ar-EG", "ماذا تريد أن تكون؟"],
  ]) {
    it(`follows a browser in ${locale}, and takes under 200 kB before a child can join`, async () => {
      const child = await classroom().open(`/join/${(await classroom().host()).code}`, { locale });
      await child.sees(heading);
      const bytes = await child.bytesTransferred();
      assert.ok(bytes > 50_000 && bytes < 200_000, `${bytes} bytes`);
    });
  }

  it("can be chosen in a seat, and loads no other", async () => {
    const child = await classroom().open(`/join/${(await classroom().host()).code}`, {
      viewport: { width: 375, height: 667 },
    });
    await child.sit("Kit", /^Hippo/, /^Green/);
    for (const button of ["Access", "العربية"]) await child.press(button);
    await child.sees("مرحبًا يا \u2068Kit\u2069!");
    assert.equal(await child.page.locator("html").getAttribute("dir"), "rtl");
    const loaded = await child.page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    assert.deepEqual([...new Set(loaded.flatMap((url) => /assets\/(\w\w)-/.exec(url)?.[1] ?? []))], ["ar"]);
    assert.deepEqual(await audit(child.page), []);
  });
});
