import { UPLOADED_PICTURE } from "../../protocol/words.ts";
import type { GameEvent } from "../../session/events.ts";
import type { LogLine } from "../../session/logLines.ts";
import type { GuessLogEntry } from "./history/log.ts";
import type { GuessGame, GuessSession } from "./types.ts";
import type { Activity } from "./vocabulary.ts";

type Line = LogLine & Partial<GuessLogEntry>;

/** The log has the drawn cards, the votes and the points. Clues and flash answers are not kept. */
export function logLinesOf(event: GameEvent<GuessGame>, { round }: GuessSession): Line[] {
  switch (event.type) {
    case "start":
      // The first card is on the table before the round has a log.
      return event.round.hidden.deal ? [cardLine(1, event.round.hidden.deal.card)] : [];
    case "card":
      return [cardLine(event.cardNumber, event.card)];
    case "skip":
      return [event];
    case "owner":
    case "impostor":
    case "vote":
    case "call":
      return [{ ...event, role: "Player", bot: round?.roster.get(event.userId)?.bot ?? false }];
    default:
      return [];
  }
}

/** An upload does not last as long as the log. */
function cardLine(cardNumber: number, { type, label, sublabel, icon }: Activity): Line {
  const emoji = UPLOADED_PICTURE.test(icon) ? "" : icon;
  return {
    type: "card",
    cardNumber,
    cardType: type,
    label,
    sublabel: sublabel || undefined,
    icon: emoji || undefined,
  };
}
