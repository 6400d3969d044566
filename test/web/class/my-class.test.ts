import assert from "node:assert/strict";
import { pictureFormat } from "../../../src/http/pictures/pictureFormat.ts";
import { periodsOf, wordsOf } from "../../../src/web/class/periods.ts";
import { storeRounds } from "../../http/storedRounds.ts";
import { launchBrowser } from "../../support/browser.ts";
import { describeWith } from "../../support/programs.ts";
import { scratchFolder, startTestServer } from "../../support/server.ts";
import { audit } from "../audit.ts";
import { Classroom } from "../Classroom.ts";
import { Tablet } from "../Tablet.ts";
import { CLASS_KEY, schoolYear } from "./schoolYear.ts";

describe("the periods of a child's progress", () => {
  const every = (hours, count) =>
    Array.from({ length: count }, (_, n) => ({ endedAt: new Date(2026, 0, 5, 9 + n * hours).toISOString() }));

  it("are rounds, days, weeks or months, whichever first gives few enough, and lose no round", () => {
    const found = [every(1, 14), every(12, 20), every(24, 21), every(8, 1000)].map((rounds) => {
      const { unit, periods } = periodsOf(rounds);
      assert.deepEqual(
        periods.flatMap((period) => period.rounds),
        rounds,
      );
      return [unit, periods.length];
    });
    assert.deepEqual(found, [
      ["round", 14],
      ["day", 10],
      ["week", 3],
      ["month", 12],
    ]);
  });

  it("count a word as new only in the first of them", () => {
    const periods = [[{ a: 2 }, { a: 1, b: 1 }], [{ b: 4, constructor: 1 }]].map((all) => ({
      rounds: all.map((words) => ({ words })),
    }));
    assert.deepEqual(wordsOf(periods), {
      byPeriod: [
        { said: 4, different: 2, fresh: ["a", "b"] },
        { said: 5, different: 2, fresh: ["constructor"] },
      ],
      commonestFirst: [
        ["b", 5],
        ["a", 3],
        ["constructor", 1],
      ],
    });
  });
});

describeWith(["chromium"], "My class", function () {
  this.timeout(120_000);
  let server, classroom, teacher;
  before(async () => {
    const dataDir = scratchFolder();
    await storeRounds(dataDir, schoolYear(10));
    server = await startTestServer({ dataDir });
    classroom = new Classroom(await launchBrowser(), server, Tablet);
  });
  after(() => Promise.all([classroom?.browser.close(), server?.stop()]));
  beforeEach(async () => {
    teacher = await classroom.open(`/#key=${CLASS_KEY}`, { timezoneId: "UTC", locale: "en-US" });
    await teacher.press("My class");
  });
  afterEach(() => classroom.dismiss());

  async function rowsOf(child) {
    await teacher.press(new RegExp(`^${child} 20 rounds`));
    await teacher.page.locator(".progress tbody tr").first().waitFor();
    return teacher.page.$$eval(".progress tbody tr", (rows) =>
      rows.map((row) => [...row.children].map((cell) => cell.textContent)),
    );
  }

  it("opens a past round's report with no password, and fits a phone", async () => {
    await teacher.page.setViewportSize({ width: 375, height: 667 });
    await teacher.press("Older");
    await teacher.reads("Page 2");
    await teacher.button(/^Report: session HRD24, Mar 2,/).waitFor();
    assert.deepEqual(await audit(teacher.page), []);
    await teacher.press(/^Report: session HRD24, Mar 2,/);
    await teacher.reads("Round round-0,");
    await teacher.press("Back");
    await teacher.reads("Page 2");
  });

  it("shows which words a picker said and which were new, and prints them on one sheet", async () => {
    const rows = await rowsOf("Mia");
    assert.deepEqual(rows[0], ["Mar 2, 2026", "2", "4", "2", "2", "apple · banana"]);
    assert.deepEqual(rows[8], ["Apr 27, 2026", "2", "12", "6", "1", "<b>Zoë</b>"]);
    assert.equal(await teacher.page.getByRole("img", { name: "Words said" }).locator("rect").count(), 10);
    assert.deepEqual(await audit(teacher.page), []);
    const pdf = await teacher.page.pdf({ format: "A4" });
    assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g).length, 1);
  });

  it("shows a hippo's share beside level and pace, with idle time apart, and erases the child", async () => {
    const rows = await rowsOf("Ben");
    assert.deepEqual(rows[0], ["Mar 2, 2026", "2", "Easy", "75%", "40%", "8", "12", "1:00", "4"]);
    assert.deepEqual(rows[9], ["May 4, 2026", "2", "Medium", "75%", "80%", "16", "4", "0:00", "8"]);
    await teacher.page.setViewportSize({ width: 375, height: 667 });
    assert.deepEqual(await audit(teacher.page), []);

    teacher.page.once("dialog", (dialog) => dialog.accept());
    await teacher.press("Erase this child");
    await teacher.reads("The name Ben is no longer stored.");
    await teacher.press("Back");
    await teacher.button(/^Mia/).waitFor();
    await teacher.page.locator(".rounds").waitFor();
    assert.equal(await teacher.page.getByText("Ben").count(), 0);
  });

  it("has a server that knows each kind of picture that the browser encodes", async () => {
    const files = await teacher.page.evaluate(() =>
      [["image/png"], ["image/webp", 0.8], ["image/webp", 1]].map(([type, quality]) => {
        const canvas = Object.assign(document.createElement("canvas"), { width: 300, height: 20 });
        canvas.getContext("2d").fillRect(0, 0, 100, 10);
        return canvas.toDataURL(type, quality).split(",")[1];
      }),
    );
    assert.deepEqual(
      files.map((file) => pictureFormat(Buffer.from(file, "base64"))),
      ["png", "webp", "webp"].map((kind) => ({ type: `image/${kind}`, width: 300, height: 20 })),
    );
  });
});
