import type { GameCard } from "../web/game.ts";
import { guessCard } from "./guess/web/card.ts";
import { hippoCard } from "./hippo/web/card.tsx";
import { snakeCard } from "./snake/web/card.tsx";

/** The page's games. Each card loads the rest of its game on demand. */
export const GAME_CARDS: [GameCard, ...GameCard[]] = [hippoCard, snakeCard, guessCard];
