import type { Command, SessionCommands } from "../protocol/commands.ts";
import { unknownType } from "../protocol/parse.ts";
import type { GameTypes, Rule } from "./Game.ts";
import { makeWayForOwner } from "./classKey.ts";
import { pinSeat, removePlayer, renamePlayer, setRole } from "./hostPowers.ts";
import { addBot, join } from "./joining.ts";
import { joinLine, leaveLine } from "./line.ts";
import { chooseColor } from "./looks.ts";
import { setOptions } from "./options.ts";
import { fromHost, fromMember, requireHost } from "./permissions.ts";
import { react } from "./reactions.ts";
import { stopWaiting } from "./recovery.ts";
import { endRoundEarly, pauseRound, resetToLobby, resumeRound, startRound } from "./rounds.ts";
import type { Actor, Seat } from "./Seat.ts";
import type { Session } from "./Session.ts";
import { askToSwitch } from "./switching.ts";
import { seatNextGroup } from "./turns.ts";
import { setWords } from "./words.ts";

/** What the messages of every game do, and who may send them. */
const SESSION_RULES: { [Type in keyof SessionCommands]: Rule<GameTypes, SessionCommands[Type]> } = {
  PLAYER_JOIN: fromMember((session, own, { role, color }) => {
    if (role === "Presenter" && own.ownsClass) makeWayForOwner(session, own);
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
  END_ROUND: fromHost((session) => {
    endRoundEarly(session);
    stopWaiting(session);
  }),
  REMOVE_PLAYER: fromHost(removePlayer),
  SET_ROLE: fromHost(setRole),
  RENAME: fromHost(renamePlayer),
  PIN_SEAT: fromHost(pinSeat),
  JOIN_LINE: fromMember((session, seat, { role }) => joinLine(session, seat, role)),
  LEAVE_LINE: fromMember(leaveLine),
  NEXT_GROUP: fromHost(seatNextGroup),
  REACT: fromMember(react),
  SET_CLASSROOM: fromHost(({ state }, { reactions = state.reactions, muted = state.muted }) => {
    state.assign({ reactions, muted });
  }),
  SWITCH_GAME: fromHost(askToSwitch),
  SET_WORDS: fromHost(setWords),
  SAY: fromMember((session, seat, { text }) => say(session, seat, text)),
  SET_TALKER_KEY: fromMember(({ world }, seat, { talkerKey }) => {
    seat.talkerKey = world.digest?.(talkerKey) ?? null;
  }),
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

/** Does what a sentence from the child's own device means, and says whether it meant anything. It is never kept. */
export function say(session: Session, seat: Seat, sentence: string): boolean {
  const command = session.game.commandForSentence?.(session, seat, sentence);
  if (command) perform(session, seat, command);
  return command !== undefined;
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
