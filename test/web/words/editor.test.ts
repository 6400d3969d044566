import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { readWords } from "../../../src/words/files/readWords.ts";
import { HippoTablet, landingAtBottom } from "../../games/hippo/web/HippoTablet.ts";
import { describeWith } from "../../support/programs.ts";
import { until } from "../../support/until.ts";
import { asFile, asZip, openBoard } from "../../words/generators.ts";
import { audit } from "../audit.ts";
import { withClassroom } from "../Classroom.ts";

const MARKUP = "<b>Zoë</b>";
const PRIVATE = "12 Elm Street";
const DRAWING = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><script>alert("${PRIVATE}")</script><circle r="9"/></svg>`;

function boardFile() {
  const board = openBoard("Home", [
    ["dog", null, MARKUP],
    [PRIVATE, "Granny", null],
  ]);
  board.buttons[0].image_id = "far";
  board.buttons[3].image_id = "near";
  const images = [
    { id: "far", url: "http://pictures.test/dog.png" },
    { id: "near", path: "granny", content_type: "image/png" },
  ];
  return asZip({ "home.obf": { ...board, images }, granny: DRAWING, "broken.obf": "{" });
}

const choose = (tablet, bytes, input = "input[type=file]") =>
  tablet.page.setInputFiles(input, { name: "file", mimeType: "text/plain", buffer: Buffer.from(bytes) });
const wordsIn = ({ words }) => [...words.values()].map((word) => word.toJSON());

describeWith(["chromium"], "the class's own words on the page", function () {
  const classroom = withClassroom(this, HippoTablet);

  async function openEditor() {
    const teacher = await classroom().open("/");
    const sent: string[] = [];
    teacher.page.on("request", (request) => sent.push(String(request.postDataBuffer())));
    teacher.page.on("websocket", (socket) =>
      socket.on("framesent", ({ payload }) => sent.push(String(payload))),
    );
    const code = await teacher.host();
    const { state } = await classroom().join(code, { userId: "Observer", role: "Spectator" });
    await teacher.press("Words");
    await teacher.sees("Add words");
    return { teacher, code, state, sent };
  }

  it("sends only the ticked words of a board file; a talker picks one, and a hippo catches it", async () => {
    const { teacher, code, state, sent } = await openEditor();
    await choose(teacher, asFile("%PDF-1.7"));
    await teacher.reads("The file is a document or a spreadsheet");
    await choose(teacher, boardFile());
    await teacher.reads("1 thing was skipped");
    for (const word of ["dog", MARKUP, "Granny"]) await teacher.press(word);
    assert.deepEqual(await audit(teacher.page), []);
    await teacher.press("Add 3 words");
    await teacher.sees("Words: 3 of at most 112");
    await teacher.press("Use these words");
    await until(() => state.words.size === 3, "the words");

    const [dog, markup, granny] = wordsIn(state);
    assert.deepEqual(dog, { id: "dog", label: "dog", say: "", picture: "🐕", row: 0, column: 0 });
    assert.deepEqual([markup.label, markup.column, granny.row, granny.column], [MARKUP, 2, 1, 1]);
    const photo = await fetch(`http://127.0.0.1:${classroom().server.port}/${granny.picture}`);
    assert.equal(photo.headers.get("content-type"), "image/webp");
    assert.ok(sent.some((text) => text.includes("Granny")));
    assert.ok(!sent.some((text) => text.includes(PRIVATE)));

    const picker = await classroom().open(`/join/${code}`);
    await picker.press(/^Food picker/);
    await picker.button("Granny").waitFor();
    await picker.press("Access");
    await picker.press("Set up a talker");
    const field = picker.page.getByLabel("Address for the talker");
    const old = await field.inputValue();
    await picker.press("Make a new address");
    await picker.press("Yes, make a new one");
    await picker.reads("This is the new address");
    const address = await field.inputValue();
    await picker.press("Copy");
    await picker.reads("The address is copied");
    assert.deepEqual(await audit(picker.page), []);
    const say = (url, body) =>
      fetch(`http://127.0.0.1:${classroom().server.port}${new URL(url).pathname}`, { method: "POST", body });
    await until(async () => (await say(old, "hello")).status === 404, "the old address to end");

    const hippo = await classroom().open(`/join/${code}`);
    await hippo.joinAsHippo("Pink", "Ben");
    await teacher.press("Start");
    await until(() => state.phase === "playing", "the round");
    assert.deepEqual(await (await say(address, "I want two dogs")).json(), { matched: true });
    await until(() => state.target.foodId === "dog", "the pick");
    await hippo.page.locator("img[src$='emoji/1f415.svg']").first().waitFor();
    const pond = (await hippo.page.locator(".water").boundingBox())!;
    while (!state.scores.get("Ben")) {
      const landing = await until(() => landingAtBottom(state), "a word");
      await hippo.page.mouse.click(pond.x + (pond.width * landing) / 1024, pond.y + pond.height / 2);
      await until(() => landingAtBottom(state) !== landing, "the word to be gone");
    }
  });

  it("edits a typed set, and keeps it on the device, in a file and on paper", async () => {
    const { teacher, state } = await openEditor();
    const { page } = teacher;
    await page.getByLabel("Type or paste words").fill(`rockets\n${MARKUP}\nbus`);
    await teacher.press("Add");
    await teacher.press("bus");
    await page.getByLabel("Spoken as").fill("the school bus");
    await choose(teacher, asFile(DRAWING), ".word-form input[type=file]");
    await page.locator(".word-form img.large[src^='data:image/webp']").waitFor();
    await teacher.press("Move down");
    await teacher.reads("Row 2, column 3");
    assert.deepEqual(await audit(page), []);
    await page.keyboard.press("Escape");
    await page.getByLabel("Our word for “grow”").fill("big");
    await page.getByLabel("Name of the set").fill("Trip");
    await teacher.press("Save on this device");
    await teacher.reads("is saved on this device");
    assert.deepEqual(await audit(page), []);

    const [download] = await Promise.all([page.waitForEvent("download"), teacher.press("Save as .obz")]);
    const [{ name, verbs, words }] = readWords(readFileSync(await download.path())).boards;
    assert.deepEqual([download.suggestedFilename(), name, verbs], ["Trip.obz", "Trip", { grow: "big" }]);
    assert.deepEqual(words[0], { label: "rockets", emoji: "🚀", row: 0, column: 0 });
    assert.equal(Buffer.from(words[2].image()).toString("latin1", 1, 4), "PNG");

    await page.evaluate("void (print = () => (window.printed = true))");
    await teacher.press("Print");
    await until(() => page.evaluate("window.printed"), "the printing");
    await page.emulateMedia({ media: "print" });
    await page.locator(".paper-board").waitFor();
    assert.deepEqual((await page.locator("body").innerText()).split(/\n+/), [
      "Trip",
      "big",
      "rockets",
      MARKUP,
      "bus",
    ]);
    await page.emulateMedia({ media: "screen" });

    await page.reload();
    await teacher.press("Words");
    await teacher.press(/^Open .?Trip/);
    await teacher.press("Use these words");
    await until(() => state.words.size === 3, "the words");
    assert.deepEqual([state.words.get("bus").say, state.verbs.get("grow")], ["the school bus", "big"]);
    await teacher.press("Words");
    await teacher.press("Use the game’s own words");
    await until(() => state.words.size === 0, "the foods");
  });
});
