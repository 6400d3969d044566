import { GAME_CARDS } from "../games/pages.ts";
import type { GameCard, RewordedText } from "./game.ts";
import { t } from "./texts.ts";

/** The game that the home screen opens with. A state or a round that names no game is one of this game. */
export const FIRST_GAME = GAME_CARDS[0];

/** Undefined for a game that the server has and this page has not. */
export function findCard(game = FIRST_GAME.id): GameCard | undefined {
  return GAME_CARDS.find(({ id }) => id === game);
}

export function wordingOf(card: GameCard, key: RewordedText): string {
  return card.wording?.()[key] ?? t(key);
}

export function roleName(card: GameCard, role: string): string {
  if (role === "Presenter" || role === "Spectator") return t(`roles.${role}`);
  return card.roles[role]?.name() ?? t("roles.pending");
}
