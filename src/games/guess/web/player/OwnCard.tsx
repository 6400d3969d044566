import { useDevice } from "../../../../web/access/Device.ts";
import { Button } from "../../../../web/parts/Button.tsx";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import type { Activity } from "../../vocabulary.ts";
import { Card } from "../parts/Card.tsx";
import { Draft } from "../share/Draft.ts";
import { spokenCard } from "../narration.ts";
import { t } from "../texts.ts";
import type { GuessView, InGuessSession } from "../view.ts";

/** The card as this player knows it. */
export function ownCardOf({ card, secret }: GuessView): Activity {
  return secret?.label
    ? { type: card.type, label: secret.label, sublabel: secret.sublabel, icon: secret.icon }
    : card;
}

export function isImpostor(view: GuessView): boolean {
  return view.card.type !== "" && view.secret?.takesPart === true && ownCardOf(view).label === "";
}

export function OwnCard({ session, view, small }: InGuessSession & { small?: boolean }) {
  const { voice } = useDevice();
  const card = ownCardOf(view);
  if (!card.type) return null;
  // An owner would look in vain for their own face. The page knows what it shared, so the server need not tell.
  const isOwn = view.options.mode === "classic" && Draft.of(session, view).has(card);
  return (
    <div class="guess-own-card" data-small={small} data-aside>
      <Card card={card} small={small} />
      {isImpostor(view) && (
        <p class="guess-mask">
          <WordPicture picture="🎭" />
          {t(small ? "own.impostor" : "own.impostorHint")}
        </p>
      )}
      {isOwn && (
        <p class="guess-mask">
          <WordPicture picture="🤫" />
          {t("own.yours")}
        </p>
      )}
      <Button kind="round" label={t("own.hear")} onPress={() => voice.say(...spokenCard(view, card))}>
        <WordPicture picture="🔊" />
      </Button>
    </div>
  );
}
