import assert from "node:assert/strict";
import { GuessRoom } from "../../../../src/games/guess/GuessRoom.ts";
import { ASKS_FOR } from "../../../../src/games/guess/vocabulary.ts";
import { describeWith } from "../../../support/programs.ts";
import { serverState } from "../../../support/sessions.ts";
import { until } from "../../../support/until.ts";
import { audit } from "../../../web/audit.ts";
import { withClassroom } from "../../../web/Classroom.ts";
import { Tablet } from "../../../web/Tablet.ts";
import { things } from "../Game.ts";

const PHONE = { viewport: { width: 390, height: 780 } };

class GuessTablet extends Tablet {
  /** A key, since a click that follows another at once is taken for half of a double click. */
  override press(name: string | RegExp): Promise<void> {
    // Unlike a click, a key does not wait until the button is enabled.
    return this.button(name).and(this.page.locator(":enabled")).press("Enter");
  }

  async isSound(): Promise<void> {
    assert.deepEqual(await audit(this.page), []);
  }
}

describeWith(["chromium"], "Whose Is It? in the browser", function () {
  const classroom = withClassroom(this, GuessTablet);

  // A stage that only shows something waits for the teacher, so that a slow machine misses none.
  before(() => (GuessRoom.game.holdsClock = ({ state }) => !ASKS_FOR[state.stage]));
  after(() => delete GuessRoom.game.holdsClock);

  async function openClass(...optionButtons) {
    const teacher = await classroom().open("/", { viewport: { width: 1280, height: 720 } });
    await teacher.press("Whose Is It?");
    const code = await teacher.host();
    const state = serverState(code);
    await teacher.page.getByRole("switch", { name: "Wait for everyone" }).press("Enter");
    for (const name of optionButtons) await teacher.press(name);
    const reach = async (stage) => {
      while (state.stage !== stage) {
        const before = state.stage;
        await teacher.press("Next");
        await until(() => state.stage !== before);
      }
    };
    const setCards = async (cards) => {
      while (state.options.cards > cards) {
        const before = state.options.cards;
        await teacher.page.getByRole("group", { name: "Cards" }).getByText(String(before)).waitFor();
        await teacher.page.getByRole("group", { name: "Cards" }).getByRole("button").first().press("Enter");
        await until(() => state.options.cards < before);
      }
    };
    const seat = async (userId, labels = []) => {
      const child = await classroom().join(code, { userId, role: "Player" });
      child.send("SHARE", things(labels));
      return child;
    };
    return { teacher, code, state, reach, setCards, seat };
  }

  it("plays a classic round of 32 with a flash round, in which a child gets to a right vote by the space bar alone", async () => {
    const { teacher, code, state, reach, setCards, seat } = await openClass();
    await setCards(4);
    const owners = ["Vera", "Wim", "<b>Zoë</b>"];
    const classmates = [];
    for (const name of owners)
      classmates.push(
        await seat(
          name,
          [1, 2].map((number) => `${name} ${number}`),
        ),
      );
    for (let number = 10; number < 38; number++) classmates.push(await seat(`Child ${number}`));

    const child = await classroom().open(`/join/${code}`, {
      ...PHONE,
      prepare: (device) => device.clock.install(),
    });
    await child.reads("Using a switch?");
    await child.page.keyboard.press("Space");
    for (const name of [/^Player/, /^Finished/]) await child.scanTo(name);
    await child.sees("Your secrets");
    const [me] = [...state.secrets.keys()].slice(-1);

    await teacher.press("Start");
    const label = await until(() => state.card.label);
    const owner = label.slice(0, -2);
    await teacher.hears(label);
    await reach("guess");
    for (const voter of classmates)
      voter.send("VOTE", { targetUserId: voter.userId === "Child 10" ? "Child 11" : "Child 10" });
    await teacher.reads("Answers: 31 of 32");
    for (const tablet of [teacher, child]) await tablet.isSound();
    const rowOfEach = await child.page
      .locator(".guess-grid button")
      .evaluateAll((all) => all.map(({ offsetTop }) => offsetTop));
    const [rows, columns] = [new Set(rowOfEach).size, rowOfEach.lastIndexOf(rowOfEach[0]) + 1];
    assert.ok(rowOfEach.length === 31 && rows + columns <= 12, `${rows} rows of ${columns}`);
    await child.scanTo(new RegExp(`^${owner}`));

    await teacher.sees("The votes are in…");
    await reach("reveal");
    await child.reads("You were right!");
    await teacher.hears(`It belongs to ${owner}!`);
    await teacher.page.locator("[data-sought]").getByRole("img", { name: me }).waitFor();
    await teacher.isSound();
    await reach("score");
    assert.match(
      await teacher.page.locator(".guess-standings li").first().innerText(),
      new RegExp(`${me}\\s+\\+100`),
    );

    await reach("flash_input");
    await child.page.locator(".guess-grid button").first().click();
    await child.reads("You chose");
    await reach("flash_coin");
    await child.scanTo(/^Tails/);
    await child.reads("You chose");
    await reach("flash_reveal");
    await teacher.page
      .locator(".guess-flash-answers li", { hasText: me })
      .locator(".guess-answer img")
      .waitFor();
    await teacher.isSound();
    const score = state.coin === "tails" ? 150 : 100;
    await reach("");
    await teacher.sees("Well done, everyone!");
    assert.equal(state.scores.get(me), score);
    await teacher.press("Report");
    await teacher.page.locator(".sheet-card", { hasText: me }).getByText("1 of 1").waitFor();
    await teacher.isSound();
  });

  it("plays an impostor round in which a picture is one card in two languages, and a typed clue is confirmed", async () => {
    const { teacher, code, state, reach, setCards, seat } = await openClass("Impostor");
    await setCards(2);
    const [ada, max] = [
      await classroom().open(`/join/${code}`, PHONE),
      await classroom().open(`/join/${code}`, { ...PHONE, locale: "de" }),
    ];
    await ada.sit("Ada", /^Player/);
    await ada.sees("Which food do you like?");
    await ada.isSound();
    await ada.press("Type");
    for (const [typed, shown] of [
      ["shit", /could hurt somebody/],
      ["Apple", "Which animal do you like?"],
    ]) {
      await ada.page.getByLabel("Something that you like").fill(typed);
      await ada.press("Share");
      await ada.reads(shown);
    }
    await ada.press("Finished");
    await ada.press("Spotify or YouTube");
    const history = JSON.stringify([{ trackName: "Unticked", artistName: "Band", msPlayed: 99_000 }]);
    for (const [content, shown] of [
      ["a,b", /not a history/],
      [history, "Unticked"],
    ]) {
      await ada.page
        .locator("input[type=file]")
        .setInputFiles({ name: "history.json", mimeType: "application/json", buffer: Buffer.from(content) });
      await ada.reads(shown);
    }
    await ada.isSound();
    await ada.press("Done");
    await max.page.locator("#name").fill("Max");
    for (const name of [/^Mitspielen/, "Apfel"]) await max.press(name);
    await until(() => state.sharers === 2);
    assert.equal(state.secrets.get("Ada").shared, 1);
    const cy = await seat("Cy", ["rain"]);
    await teacher.reads("Have shared: 3 of 3");

    await teacher.press("Start");
    await until(() => state.stage);
    const isApple = () =>
      state.secrets.get("Ada").label === "apple" && state.secrets.get("Max").label === "apple";
    if (!isApple()) {
      await Promise.any([ada.sees("You are the impostor"), max.sees("Du bist der Schwindler")]);
      await teacher.press("Skip card");
      await until(isApple);
    }
    await Promise.all([ada.reads("apple"), max.reads("Apfel"), teacher.reads("A food")]);
    await reach("clue");
    for (const [typed, shown, button] of [
      ["green apples", /give the card away/, "Choose again"],
      ["crunchy", "Show this to the class?", "Yes"],
    ]) {
      await ada.page.getByRole("textbox").fill(typed);
      await ada.page.keyboard.press("Enter");
      await ada.reads(shown);
      assert.equal(state.answered, 0);
      await ada.press(button);
      await ada.sees("Give a clue");
    }
    await max.press("süß");
    cy.send("ANSWER", { text: "🐳" });
    await teacher.sees("Who is the impostor?");
    assert.doesNotMatch(await teacher.page.locator("main").innerText(), /apple/);
    await Promise.all([teacher.reads("sweet"), teacher.reads("crunchy"), max.reads("groß")]);
    for (const tablet of [ada, max]) await tablet.press(/^Cy/);
    cy.send("VOTE", { targetUserId: "Ada" });
    await teacher.sees("The votes are in…");
    await reach("reveal");
    await Promise.all([
      teacher.sees("Caught! The impostor was Cy"),
      teacher.reads("Shared by Ada and Max"),
      max.reads("Richtig geraten!"),
    ]);
    await max.isSound();
    assert.deepEqual(state.scores.toJSON(), { Ada: 100, Max: 100, Cy: 0 });
    await reach("score");
    await teacher.isSound();
    await reach("");
    await teacher.sees("Well done, everyone!");
    await teacher.isSound();
  });
});
