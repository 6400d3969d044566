import assert from "node:assert/strict";
import { describeFood, describeVerb } from "../../../../src/games/hippo/legacy/catalogue.ts";
import { FOOD_IDS, VERBS } from "../../../../src/games/hippo/vocabulary.ts";

/** The original page's folders, and in each a food's id, its name and, if that is not the id, its file. */
const PAGE_FOODS = {
  fruits: [
    ["apple", "Apple"],
    ["banana", "Banana"],
    ["cherry", "Cherry"],
    ["grape", "Grape"],
    ["peach", "Peach"],
    ["pear", "Pear"],
    ["pineapple", "Pineapple"],
    ["strawberry", "Strawberry"],
  ],
  vegetables: [
    ["avocado", "Avocado"],
    ["broccoli", "Broccoli"],
    ["carrot", "Carrot"],
    ["eggplant", "Eggplant"],
    ["leek", "Leek"],
    ["lettuce", "Lettuce"],
    ["mushroom", "Mushroom"],
    ["onion", "Onion"],
  ],
  "fast-foods": [
    ["bacon", "Bacon"],
    ["burger", "Burger"],
    ["corn-dog", "Corn Dog"],
    ["donut", "Donut"],
    ["fries", "Fries"],
    ["hotdog", "Hot Dog", "hot-dog"],
    ["pizza", "Pizza"],
    ["sandwich", "Sandwich"],
  ],
};

describe("the catalogue", () => {
  it("has each food's name, picture and sound where the original page has them", () => {
    const expected = Object.entries(PAGE_FOODS).flatMap(([folder, foods]) =>
      foods.map(([id, name, file = id]) => ({
        id,
        type: id,
        name,
        imagePath: `/assets/${folder}/${file}.webp`,
        audioPath: `/audio/${folder}/${file}.mp3`,
      })),
    );
    assert.deepEqual(FOOD_IDS.map(describeFood), expected);
  });

  it("has each verb's name, colour, picture and sound likewise", () => {
    assert.deepEqual(
      VERBS.map((verb) => Object.values(describeVerb(verb, "object"))),
      [
        ["freeze", "Freeze", "#52869eff", "/assets/verbs/freeze.png", "/audio/verbs/freeze.mp3"],
        ["grow", "Grow", "#38a169", "/assets/verbs/grow.png", "/audio/verbs/grow.mp3"],
        ["burn", "Burn", "#f35236ff", "/assets/verbs/burn.png", "/audio/verbs/burn.mp3"],
      ],
    );
  });
});
