import type { ClientMessages, Command, CommandType } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import type { Mode } from "../protocol/vocabulary.ts";
import { claimCatch, noteOwnEffect } from "./claims.ts";
import { chooseColor } from "./colors.ts";
import { chooseEdge } from "./edges.ts";
import { steerHippo } from "./hippos.ts";
import { addBot, join } from "./joining.ts";
import { removePlayer } from "./leaving.ts";
import { setOptions } from "./options.ts";
import { requireHippo, requireHost, requirePicker, requireSeat, type Actor } from "./permissions.ts";
import { pick } from "./picks.ts";
import { stopWaiting } from "./recovery.ts";
import { pauseRound, resetToLobby, resumeRound, startRound } from "./rounds.ts";
import type { Session } from "./Session.ts";
import { removeAsTold, scoreAsTold } from "./trust.ts";
import { applyVerb } from "./verbs.ts";

type Handlers = {
  [Type in CommandType]: (session: Session, actor: Actor, payload: ClientMessages[Type]) => void;
};

/** Who may send each message, and the rule that it calls. A steered hippo's catch messages do nothing. */
const handlers: Handlers = {
  PLAYER_JOIN(session, actor, { role, color }) {
    const own = requireSeat(actor);
    join(session, { userId: own.userId, control: own.control, role, color }, { own });
  },
  SELECT_COLOR(session, actor, { color }) {
    chooseColor(session, requireSeat(actor), color);
  },
  SET_EDGE(session, actor, { edge }) {
    chooseEdge(session, requireHippo(actor), edge);
  },
  PLAYER_MOVE(session, actor, goal) {
    steerHippo(session, requireHippo(actor), goal);
  },
  AAC_FOOD_SELECTED(session, actor, { food, effect }) {
    requirePicker(session, actor);
    pick(session, actor, food, effect ?? null);
  },
  FRUIT_EATEN(session, actor, { instanceId }) {
    const seat = requireHippo(actor);
    if (seat.control === "reported") claimCatch(session, seat, instanceId);
    if (seat.control === "trusted") removeAsTold(session, instanceId);
  },
  FRUIT_EATEN_BY_PLAYER(session, actor, told) {
    const seat = requireHippo(actor);
    if (seat.control === "reported") claimCatch(session, seat);
    if (seat.control === "trusted") scoreAsTold(session, seat, told);
  },
  PLAYER_EFFECT_APPLIED(session, actor, { targetUserId, effect }) {
    const seat = requireHippo(actor);
    if (targetUserId !== undefined && targetUserId !== seat.userId) {
      throw new Refusal("FORBIDDEN", "targetUserId: a hippo reports only its own effects");
    }
    if (seat.control === "reported") noteOwnEffect(session, seat, effect ?? null);
    if (seat.control === "trusted" && effect) applyVerb(session, seat, effect);
  },
  START_GAME(session, actor, { mode }) {
    startUnlessRunning(session, actor, mode ?? session.state.options.mode);
  },
  START_TIMER(session, actor) {
    startUnlessRunning(session, actor, session.state.mode);
  },
  PAUSE_GAME(session, actor) {
    requireHost(session, actor);
    pauseRound(session);
  },
  RESUME_GAME(session, actor) {
    requireHost(session, actor);
    resumeRound(session);
    stopWaiting(session);
  },
  RESET_GAME(session, actor) {
    requireHost(session, actor);
    resetToLobby(session);
    stopWaiting(session);
  },
  SET_OPTIONS(session, actor, wishes) {
    requireHost(session, actor);
    setOptions(session, wishes);
  },
  ADD_BOT(session, actor, { role }) {
    requireHost(session, actor);
    addBot(session, role);
  },
  REMOVE_PLAYER(session, actor, { targetUserId }) {
    requireHost(session, actor);
    removePlayer(session, actor, targetUserId);
  },
};

/** The one way by which a person or a bot acts. It throws a `Refusal` before it changes anything. */
export function perform<Type extends CommandType>(
  session: Session,
  actor: Actor,
  command: Command<Type>,
): void {
  handlers[command.type](session, actor, command.payload);
  if (!actor?.isBot) session.quietMs = 0;
}

/** During a round a start does nothing, from anyone. */
function startUnlessRunning(session: Session, actor: Actor, mode: Mode): void {
  if (session.round) return;
  requireHost(session, actor);
  startRound(session, mode);
  stopWaiting(session);
}
