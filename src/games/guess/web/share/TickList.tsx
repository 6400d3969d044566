import { Button } from "../../../../web/parts/Button.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import type { Activity } from "../../vocabulary.ts";
import { t } from "../texts.ts";
import { showCard } from "../words.ts";
import type { Draft } from "./Draft.ts";

/** Only what is ticked leaves the device. */
export function TickList({ activities, draft }: { activities: Activity[]; draft: Draft }) {
  if (activities.length === 0) return null;
  return (
    <div class="guess-ticks" role="group" aria-label={t("share.list")}>
      {activities.map((activity) => {
        const { label, picture } = showCard(activity);
        const isTicked = draft.has(activity);
        return (
          <Button
            key={activity.label}
            once
            pressed={isTicked}
            disabled={draft.isFull && !isTicked}
            onPress={() => draft.toggle(activity)}
          >
            <WordPicture picture={picture} />
            <span>
              <b dir="auto">{label}</b>
              {activity.sublabel && <small dir="auto">{activity.sublabel}</small>}
            </span>
          </Button>
        );
      })}
    </div>
  );
}
