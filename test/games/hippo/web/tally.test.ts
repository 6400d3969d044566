import assert from "node:assert/strict";
import { tallyRound } from "../../../../src/games/hippo/web/report/tally.ts";
import { catches, hippo, picks } from "../../../http/storedRounds.ts";

describe("a report's tally", () => {
  const tally = (deeds, round = {}) => tallyRound({ players: [], scores: {}, ...round }, deeds);
  const gapsOf = (deeds) => tally(deeds).aacUsers[0]!.gaps;

  it("has no time between picks until two were made while the clock ran", () => {
    assert.equal(gapsOf([picks(0, "pear"), picks(0, "leek"), picks(5, "apple")]), undefined);
  });

  it("takes the median of an even number of gaps halfway between the middle two", () => {
    const deeds = [1, 3, 103, 107, 117].map((second) => picks(second, "apple"));
    assert.deepEqual(gapsOf(deeds), { median: 7000, longest: 100_000 });
  });

  it("does not time a pick that was made while a restored round waited", () => {
    const waiting = [{ type: "restore", roundMs: 4000 }, picks(4, "pear"), { type: "resume", roundMs: 4000 }];
    assert.deepEqual(gapsOf([picks(1, "apple"), ...waiting, picks(9, "apple")]), {
      median: 8000,
      longest: 8000,
    });
  });

  it("credits no child with the teacher's picks", () => {
    const { aacUsers, presenterPicks } = tally([
      { ...picks(1, "apple"), userId: "Ms Lee", role: "Presenter" },
    ]);
    assert.deepEqual([aacUsers, presenterPicks], [[], 1]);
  });

  it("finds latecomers and scores in the log of a round that has not ended", () => {
    const { hippos } = tally([catches(4, hippo("Late"), 2, 2)], { players: [hippo("constructor")] });
    assert.deepEqual(
      hippos.map(({ userId, points }) => [userId, points]),
      [
        ["constructor", 0],
        ["Late", 2],
      ],
    );
  });
});
