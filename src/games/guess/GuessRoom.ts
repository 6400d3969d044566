import { GameRoom } from "../../room/GameRoom.ts";
import type { Game } from "../../session/Game.ts";
import { fromHost, fromRole } from "../../session/permissions.ts";
import { answer, callCoin, setHeard, vote } from "./answers.ts";
import { guessGame } from "./game.ts";
import { share } from "./sharing.ts";
import { next } from "./stages.ts";
import { GuessState } from "./state.ts";
import type { GuessGame } from "./types.ts";

/** One session of Whose Is It?, and the keeper of its secrets. Its `roomId` is the session's code. */
export class GuessRoom extends GameRoom<GuessGame> {
  override state = new GuessState();

  /** Joining, bots, options, reactions and pausing are as in every game: see `session/rules.ts`. */
  static override readonly game: Game<GuessGame> = {
    ...guessGame,
    rules: {
      SHARE: fromRole("Player", share),
      VOTE: fromRole("Player", vote),
      ANSWER: fromRole("Player", answer),
      CALL_COIN: fromRole("Player", callCoin),
      SET_HEARD: fromRole("Player", setHeard),
      NEXT: fromHost(next),
    },
  };
}
