import type { Command, SessionCommands } from "../protocol/commands.ts";
import { unknownType } from "../protocol/parse.ts";
import type { GameTypes, Rule } from "./Game.ts";
import { addBot, join } from "./joining.ts";
import { removePlayer } from "./leaving.ts";
import { chooseColor } from "./looks.ts";
import { setOptions } from "./options.ts";
import { fromHost, fromMember, requireHost } from "./permissions.ts";
import { stopWaiting } from "./recovery.ts";
import { pauseRound, resetToLobby, resumeRound, startRound } from "./rounds.ts";
import type { Actor } from "./Seat.ts";
import type { Session } from "./Session.ts";

/** What the messages of every game do, and who may send them. */
const SESSION_RULES: { [Type in keyof SessionCommands]: Rule<GameTypes, SessionCommands[Type]> } = {
  PLAYER_JOIN: fromMember((session, own, { role, color }) => {
    join(session, { userId: own.userId, control: own.control, role, color }, { own });
  }),
  SELECT_COLOR: fromMember((session, seat, { color }) => chooseColor(session, seat, color)),
  START_GAME: (session, actor) => startUnlessRunning(session, actor),
  PAUSE_GAME: fromHost(pauseRound),
  RESUME_GAME: fromHost((session) => {
    resumeRound(session);
    stopWaiting(session);
  }),
  RESET_GAME: fromHost((session) => {
    resetToLobby(session);
    stopWaiting(session);
  }),
  SET_OPTIONS: fromHost(setOptions),
  ADD_BOT: fromHost((session, { role }) => addBot(session, role)),
  REMOVE_PLAYER: fromHost((session, { targetUserId }, host) => removePlayer(session, host, targetUserId)),
};

/** The one way by which a person or a bot acts. It throws a `Refusal` before it changes anything. */
export function perform(session: Session, actor: Actor, { type, payload }: Command): void {
  // The command was parsed with the schema of its type, so its payload fits the rule of that type.
  const rule =
    session.game.rules[type] ?? (SESSION_RULES as Partial<Record<string, Rule<GameTypes, never>>>)[type];
  if (!rule) throw unknownType(type);
  rule(session, actor, payload as never);
  if (!actor?.isBot) session.quietMs = 0;
}

/** During a round a start does nothing, from anyone. `prepare` runs once the start is sure. */
export function startUnlessRunning(session: Session, actor: Actor, prepare?: () => void): void {
  if (session.round) return;
  requireHost(session, actor);
  session.game.checkStart?.(session);
  prepare?.();
  startRound(session);
  stopWaiting(session);
}
