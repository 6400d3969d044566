import { hippo, HOST_TOKEN } from "../../http/storedRounds.ts";

export const CLASS_KEY = "the-key-of-the-class-of-mia";

const MIA = { userId: "Mia", role: "AAC User", color: null, bot: false };
const BEN = hippo("Ben");
const WORDS = ["apple", "banana", "pizza", "pear", "carrot"];
const by = ({ userId, role, bot }) => ({ userId, role, bot });

/** Two rounds a week. Every other week Mia has one more word, and Ben one more right catch of ten. */
export function schoolYear(weeks: number) {
  return Array.from({ length: weeks * 2 }, (_, round) => {
    const step = Math.floor(round / 4);
    const picks = Array.from({ length: 2 + step }, (_, pick) => ({
      ...by(MIA),
      ...(pick < 5 ? { foodId: WORDS[pick] } : { foodId: "own", label: "<b>Zoë</b>" }),
      type: "pick",
      roundMs: 1000 * (pick + 1),
    }));
    const catches = Array.from({ length: 10 }, (_, index) => ({
      ...by(BEN),
      type: "catch",
      foodId: "apple",
      correct: index < 4 + step,
      score: Math.min(index + 1, 4 + step),
      roundMs: 10_000 + 1000 * index,
    }));
    const idle = step < 2 ? [{ ...by(BEN), type: "idle", sinceMs: 30_000, roundMs: 40_000 }] : [];
    return {
      id: `round-${round}`,
      sessionId: "HRD24",
      token: HOST_TOKEN,
      classKey: CLASS_KEY,
      mode: step < 3 ? "Easy" : "Medium",
      hour: Math.floor(round / 2) * 168 + (round % 2) * 48,
      players: [MIA, BEN, hippo("<b>Zoë</b>", "blue"), hippo("ليلى", "green")],
      deeds: [...picks, ...catches, ...idle],
      finished: true,
    };
  });
}
