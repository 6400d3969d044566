import assert from "node:assert/strict";
import fc from "fast-check";
import { ALL_LABELS, builtInPhrases } from "../../src/words/allLabels.ts";
import { BUILT_IN_SETS, builtInWords } from "../../src/words/builtIn.ts";
import { matchPhrase } from "../../src/words/matcher.ts";

const match = (sentence, labels, language?) =>
  matchPhrase(
    sentence,
    labels.map((label) => ({ label, value: label, language })),
  );

describe("the matcher", () => {
  const cases = {
    "matches whole words, whatever their case and punctuation": [
      ["APPLE!!", ["apple"], "apple"],
      ["a pineapple", ["apple"], undefined],
      ["pearls appear", ["pear"], undefined],
      ["take care", ["car"], undefined],
      ["it is", ["I"], undefined],
      ["I can’t", ["can"], undefined],
      ["de l'eau", ["eau"], "eau"],
      ["one hot-dog", ["hot dog"], "hot dog"],
      ["hotdogs", ["hot dog"], "hot dog"],
      ["what?", ["?", ""], undefined],
      ["a (b)", ["(b)", ".*"], "(b)"],
      ["more🍎", ["🍎"], "🍎"],
    ],
    "knows regular plurals": [
      ["I want two apples", ["want", "apple"], "apple"],
      ["cherries", ["cherry"], "cherry"],
      ["peaches", ["peach"], "peach"],
      ["one grape", ["grapes"], "grapes"],
      ["Luca", ["Lucas", "Luca"], "Luca"],
      ["Lucas", ["Luca", "Lucas"], "Lucas"],
      ["más melocotones", ["más", "melocotón"], "melocotón", "es"],
      ["dos peces", ["pez"], "pez", "es"],
      ["mehr Äpfel", ["mehr", "Apfel"], "Apfel", "de"],
      ["zwei Birnen", ["Birne"], "Birne", "de"],
      ["große Kühe", ["groß"], "groß", "de"],
    ],
    "knows what Arabic joins to a word": [
      ["أريد التفاحة", ["تفاحة"], "تفاحة"],
      ["أُرِيدُ تُفَّاحَتَيْنِ", ["تفاحة"], "تفاحة"],
      ["وبالموز", ["موزة"], "موزة"],
      ["تفاحه", ["تفاحة"], "تفاحة"],
      ["مدرسة", ["المدرسة"], "المدرسة"],
      ["مركز", ["كرز"], undefined],
    ],
    "tries exact accents first": [
      ["papá", ["papa", "papá"], "papá"],
      ["papa", ["papá", "papa"], "papa"],
      ["papa\u0301", ["papa", "papá"], "papá"],
      ["platano", ["plátano"], "plátano"],
      ["WEISS", ["weiß"], "weiß"],
    ],
    "prefers the longest label, and then the last one said": [
      ["a hot dog for the dog", ["dog", "hot dog"], "hot dog"],
      ["dog, no, cat", ["dog", "cat"], "cat"],
      ["cat dog cat dog", ["cat", "dog"], "dog"],
    ],
    "copes with scripts that have no spaces": [
      ["我想吃苹果", ["苹果", "果"], "苹果"],
      ["りんごが食べたい", ["りんご"], "りんご"],
      ["ฉันอยากกินกล้วย", ["กล้วย"], "กล้วย"],
      ["pizzaが好き", ["pizza"], "pizza"],
      ["かき", ["かぎ"], undefined],
    ],
  };
  for (const [name, rows] of Object.entries(cases)) {
    it(name, () => {
      for (const [sentence, labels, expected, language] of rows)
        assert.equal(match(sentence, labels, language), expected, sentence);
    });
  }

  it("finds each built-in word by its label, among those of all languages", () => {
    for (const set of Object.keys(BUILT_IN_SETS)) {
      const phrases = builtInPhrases(set);
      for (const { label, value } of phrases) assert.equal(matchPhrase(`${label}!`, phrases), value, label);
    }
  });

  it("finds a label in any sentence that has it, in any order of the labels", () => {
    const words = fc.constantFrom(...Object.values(ALL_LABELS)).map((all) => builtInWords("foods", all));
    const noise = fc.stringMatching(/^[0-9 .,!?¿«»-]{0,20}$/);
    fc.assert(
      fc.property(words, fc.nat(23), noise, noise, (foods, index, before, after) => {
        const labels = foods.map(({ label }) => label);
        const sentence = `${before} ${labels[index].toUpperCase()} ${after}`;
        assert.equal(match(sentence, labels), labels[index]);
        assert.equal(match(sentence, labels.toReversed()), labels[index]);
        assert.equal(match(before + after, labels), undefined);
      }),
      { seed: 15 },
    );
  });
});
