import assert from "node:assert/strict";
import fc from "fast-check";
import { wordSet } from "../../src/protocol/words.ts";
import { UnreadableFile } from "../../src/words/files/problems.ts";
import { readWords } from "../../src/words/files/readWords.ts";
import { writeObz } from "../../src/words/files/writeObz.ts";
import { matchPhrase } from "../../src/words/matcher.ts";
import { splitWords } from "../../src/words/splitWords.ts";
import { withIds } from "../../src/words/wordSet.ts";
import { damagedFiles, draftSets, labels, sentences } from "./generators.ts";

/** What holds for every input, by name. The tests run each briefly, and the fuzzer at length. */
export const WORD_PROPERTIES = {
  "a file is refused with a cause, or gives words that the server takes": fc.property(
    damagedFiles,
    (file) => {
      try {
        for (const { words } of readWords(file).boards) {
          if (words.length > 1) wordSet.parse({ words: withIds(words.slice(0, 112)) });
        }
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw error;
      }
    },
  ),

  "a saved set reads back the same": fc.property(draftSets, (set) => {
    const { boards, skipped } = readWords(writeObz(set, new Map()));
    const words = boards[0].words.map(({ emoji, ...word }) => ({
      ...word,
      ...(emoji && { picture: emoji }),
    }));
    assert.deepEqual({ ...boards[0], words }, structuredClone(set));
    assert.deepEqual(skipped, []);
  }),

  "a sentence that has a label matches, and one that is a label matches its words": fc.property(
    sentences,
    fc.array(labels, { minLength: 1 }),
    (sentence, all) => {
      const phrases = all.map((label) => ({ label, value: splitWords(label).join("") }));
      const [{ label, value }] = phrases;
      fc.pre(value !== "");
      assert.equal(matchPhrase(label, phrases), value);
      assert.notEqual(matchPhrase(`${sentence} . ${label}`, phrases), undefined);
    },
  ),
};
