import { frame } from "../door/frames.ts";
import type { Session } from "../game/Session.ts";
import type { Verb } from "../protocol/vocabulary.ts";
import { describeFood, describeVerb, type VerbSpelling } from "./catalogue.ts";
import type { Payload, ServerMessageType } from "./serverMessages.ts";

/** A message as the bytes of its WebSocket frame, to be written to any number of sockets. */
export interface Frame {
  type: ServerMessageType;
  bytes: Buffer;
}

export function encode<Type extends ServerMessageType>(type: Type, payload: Payload<Type>): Frame {
  // The original client reads the seconds from beside the type.
  const beside = type === "TIMER_UPDATE" ? payload : undefined;
  return { type, bytes: frame(JSON.stringify({ type, payload, ...beside })) };
}

export function scoresFrame({ state }: Session): Frame {
  return encode("SCORE_UPDATE_BROADCAST", { scores: Object.fromEntries(state.scores) });
}

export function colorsFrame({ seats }: Session): Frame {
  return encode("COLOR_UPDATE", { takenColors: seats.flatMap(({ player }) => player.color || []) });
}

export function targetFrame(
  { state }: Session,
  verb: Verb | null,
  spelling: VerbSpelling,
): Frame | undefined {
  const { foodId } = state.target;
  if (foodId === "") return undefined;
  const effect = verb && describeVerb(verb, spelling);
  return encode("AAC_TARGET_FOOD", { targetFoodId: foodId, targetFoodData: describeFood(foodId), effect });
}
