import { Refusal } from "../../protocol/errors.ts";
import { stopWaiting } from "../../session/recovery.ts";
import { pauseRound, resumeRound, startRound } from "../../session/rounds.ts";
import type { ClientMessages } from "./messages.ts";
import { pickFood } from "./picks.ts";
import type { HippoSeat, HippoSession } from "./types.ts";

/** A word that fits nothing now, such as "stop" in the lobby, is no mistake, and does nothing. */
export function sayCoreWord(
  session: HippoSession,
  seat: HippoSeat,
  { word }: ClientMessages["CORE_WORD"],
): void {
  const { state, hidden } = session;
  if (!state.options.coreWords) throw new Refusal("FORBIDDEN", "The option coreWords is off");
  if (word === "go" && !session.round && session.seatsIn("Hippo Player").length > 0) {
    state.mode = state.options.mode;
    startRound(session);
  }
  session.emit({ type: "word", seat, word });
  if (word === "more" && hidden.lastPick) pickFood(session, seat, hidden.lastPick, { repeated: true });
  if (!session.round) return;
  if (word === "stop") pauseRound(session);
  if (word === "go") {
    resumeRound(session);
    stopWaiting(session);
  }
}
