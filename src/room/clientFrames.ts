import { Protocol } from "@colyseus/core";
import { decode } from "@colyseus/schema";
import { unpack } from "msgpackr";
import { Refusal } from "../protocol/errors.ts";

const CONTROL_FRAMES: readonly number[] = [Protocol.JOIN_ROOM, Protocol.LEAVE_ROOM, Protocol.PING];

/** Colyseus disconnects a client whose frame it cannot decode, or throws where nobody catches. So look first. */
export function checkFrame(frame: Buffer): void {
  const kind = frame[0] ?? 0;
  if (CONTROL_FRAMES.includes(kind)) return;
  if (kind !== Protocol.ROOM_DATA && kind !== Protocol.ROOM_REQUEST) {
    throw new Refusal("INVALID_MESSAGE", "This room takes only messages with a type and a payload");
  }
  try {
    const cursor = { offset: 1 };
    if (kind === Protocol.ROOM_REQUEST) decode.number(frame, cursor);
    if (decode.stringCheck(frame, cursor)) decode.string(frame, cursor);
    else decode.number(frame, cursor);
    if (cursor.offset < frame.length) unpack(frame.subarray(cursor.offset));
  } catch {
    throw new Refusal("INVALID_MESSAGE", "The message is not a type followed by MessagePack");
  }
}
