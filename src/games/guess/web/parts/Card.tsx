import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import type { Activity } from "../../vocabulary.ts";
import { showCard, showType } from "../words.ts";

/** Labels longer than this are set smaller. */
const SHORT_LABEL = 16;

/** A card with no label is face down, and shows only its type. */
export function Card({ card, small }: { card: Activity; small?: boolean }) {
  const type = showType(card.type);
  const { label, picture } = card.label ? showCard(card) : type;
  return (
    <div
      class="guess-card"
      data-small={small}
      data-down={!card.label || undefined}
      data-long={label.length > SHORT_LABEL || undefined}
    >
      <WordPicture picture={picture} />
      <p>
        {card.label && <small dir="auto">{type.label}</small>}
        <b dir="auto">{label}</b>
        {card.sublabel && <small dir="auto">{card.sublabel}</small>}
      </p>
    </div>
  );
}
