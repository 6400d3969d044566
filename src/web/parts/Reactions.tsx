import { useRef, useState } from "preact/hooks";
import { REACTIONS, type Reaction } from "../../protocol/vocabulary.ts";
import { useDevice } from "../access/Device.ts";
import type { InSession } from "../session/Session.ts";
import { useMessage } from "../session/useMessage.ts";
import { t } from "../texts.ts";
import { WordPicture } from "../words/WordPicture.tsx";
import { Button } from "./Button.tsx";
import { Name } from "./Name.tsx";

const NAMES = {
  "👍": "good",
  "👏": "clap",
  "😂": "funny",
  "😮": "wow",
  "❤️": "love",
  "🎉": "hooray",
  "🤔": "hmm",
  "⭐": "star",
} as const satisfies Record<Reaction, string>;

const MOST_FLOATING = 12;

/** Nothing, where the host has turned reactions off or the device is low-sensory. */
export function ReactionBar({ session, view }: InSession) {
  const { preferences } = useDevice();
  if (!view.reactions || preferences.now.lowSensory) return null;
  return (
    <div class="reactions" role="group" aria-label={t("reactions.label")}>
      {REACTIONS.map((emoji) => (
        <Button
          key={emoji}
          kind="round"
          label={t(`reactions.${NAMES[emoji]}`)}
          onPress={() => session.send("REACT", { emoji })}
        >
          <WordPicture picture={emoji} />
        </Button>
      ))}
    </div>
  );
}

/** They rise along the screen's sides, clear of the playing field. */
export function FloatingReactions({ session }: InSession) {
  const { preferences } = useDevice();
  const [floating, setFloating] = useState<{ key: number; userId: string; emoji: string }[]>([]);
  const count = useRef(0);
  useMessage(session, "REACTION", (reaction) => {
    const key = count.current++;
    if (!preferences.now.lowSensory)
      setFloating((all) => [...all, { ...reaction, key }].slice(-MOST_FLOATING));
  });
  if (preferences.now.lowSensory) return null;
  return (
    <div class="floating" aria-hidden="true">
      {floating.map(({ key, userId, emoji }) => (
        <span
          key={key}
          style={{ [key % 2 ? "left" : "right"]: `${1 + ((key * 3) % 10)}%` }}
          onAnimationEnd={() => setFloating((all) => all.filter((each) => each.key !== key))}
        >
          <WordPicture picture={emoji} />
          <Name>{userId}</Name>
        </span>
      ))}
    </div>
  );
}
