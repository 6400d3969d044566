import { frame } from "../../../door/frames.ts";
import type { LiveSessionOf } from "../../../room/LiveSession.ts";
import type { HippoGame, HippoSession } from "../types.ts";
import { isFoodId, type Verb } from "../vocabulary.ts";
import { describeFood, describeVerb, type VerbSpelling } from "./catalogue.ts";
import { REPEATED_BESIDE_TYPE, type Payload, type ServerMessageType } from "./serverMessages.ts";

/** A message as the bytes of its WebSocket frame, to be written to any number of sockets. */
export interface Frame {
  type: ServerMessageType;
  bytes: Buffer;
}

export function encode<Type extends ServerMessageType>(type: Type, payload: Payload<Type>): Frame {
  const beside = REPEATED_BESIDE_TYPE.includes(type) ? payload : undefined;
  return { type, bytes: frame(JSON.stringify({ type, payload, ...beside })) };
}

export function startFrame({ code, session }: LiveSessionOf<HippoGame>): Frame {
  return encode("START_GAME_BROADCAST", { sessionId: code, mode: session.state.mode });
}

export function timerFrame({ state }: HippoSession): Frame {
  return encode("TIMER_UPDATE", { secondsLeft: state.timer.secondsLeft });
}

export function scoresFrame({ state }: HippoSession): Frame {
  return encode("SCORE_UPDATE_BROADCAST", { scores: Object.fromEntries(state.scores) });
}

export function colorsFrame({ seats }: HippoSession): Frame {
  return encode("COLOR_UPDATE", { takenColors: seats.flatMap(({ player }) => player.color || []) });
}

export function targetFrame(
  { state }: HippoSession,
  verb: Verb | null,
  spelling: VerbSpelling,
): Frame | undefined {
  const { foodId } = state.target;
  if (!isFoodId(foodId)) return undefined;
  const effect = verb && describeVerb(verb, spelling);
  return encode("AAC_TARGET_FOOD", { targetFoodId: foodId, targetFoodData: describeFood(foodId), effect });
}
