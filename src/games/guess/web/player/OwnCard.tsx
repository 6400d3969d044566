import { useDevice } from "../../../../web/access/Device.ts";
import { Button } from "../../../../web/parts/Button.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import type { Activity } from "../../vocabulary.ts";
import { Card } from "../parts/Card.tsx";
import { spokenCard } from "../story.ts";
import { t } from "../texts.ts";
import type { GuessView } from "../view.ts";

/** The card as this player knows it. */
export function ownCardOf({ card, secret }: GuessView): Activity {
  return secret?.label
    ? { type: card.type, label: secret.label, sublabel: secret.sublabel, icon: secret.icon }
    : card;
}

export function isImpostor(view: GuessView): boolean {
  return view.card.type !== "" && view.secret?.takesPart === true && ownCardOf(view).label === "";
}

export function OwnCard({ view, small }: { view: GuessView; small?: boolean }) {
  const { voice } = useDevice();
  const card = ownCardOf(view);
  if (!card.type) return null;
  return (
    <div class="guess-own-card" data-small={small} data-aside>
      <Card card={card} small={small} />
      {isImpostor(view) && (
        <p class="guess-mask">
          <WordPicture picture="🎭" />
          {t(small ? "own.impostor" : "own.impostorHint")}
        </p>
      )}
      <Button kind="round" label={t("own.hear")} onPress={() => voice.say(...spokenCard(view, card))}>
        <WordPicture picture="🔊" />
      </Button>
    </div>
  );
}
