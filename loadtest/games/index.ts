import { guess } from "./guess.ts";
import { hippos } from "./hippos.ts";
import { retro } from "./retro.ts";
import { snake } from "./snake.ts";

/** `retro` is Snake as Retro Snake's page plays it. */
export const BOT_GAMES = { hippo: hippos, snake, guess, retro };
export type GameName = keyof typeof BOT_GAMES;
