import { GAME_CARDS } from "../../games/pages.ts";
import type { GameCard } from "../game.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";

/** The games, as pictures. */
export function GameChoice({ chosen, onChoose }: { chosen: GameCard; onChoose: (card: GameCard) => void }) {
  if (GAME_CARDS.length < 2) return null;
  return (
    <div class="games" role="group" aria-label={t("home.games")}>
      {GAME_CARDS.map((card) => (
        <Button
          once
          key={card.id}
          picture={card.picture}
          pressed={card === chosen}
          onPress={() => onChoose(card)}
        >
          {card.name()}
        </Button>
      ))}
    </div>
  );
}
