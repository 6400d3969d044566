import { Protocol } from "@colyseus/core";
import { decode } from "@colyseus/schema";
import { unpack } from "msgpackr";
import { commandPayloads } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { isKeyOf, unknownType } from "../protocol/parse.ts";

const CONTROL_FRAMES: readonly number[] = [Protocol.JOIN_ROOM, Protocol.LEAVE_ROOM, Protocol.PING];
/** How MessagePack opens a short string. */
const FIXSTR = 0xa0;
const STR_8 = 0xd9;

/** Colyseus disconnects a client whose frame it cannot decode, or throws where nobody catches. So look first. */
export function checkFrame(frame: Buffer): void {
  const kind = frame[0] ?? 0;
  if (CONTROL_FRAMES.includes(kind)) return;
  if (kind !== Protocol.ROOM_DATA && kind !== Protocol.ROOM_REQUEST) {
    throw new Refusal("INVALID_MESSAGE", "This room takes only messages with a type and a payload");
  }
  const cursor = { offset: 1 };
  if (kind === Protocol.ROOM_REQUEST) decode.number(frame, cursor);
  const type = readType(frame, cursor);
  if (!isKeyOf(commandPayloads, type)) throw unknownType(type);
  try {
    if (cursor.offset < frame.length) unpack(frame.subarray(cursor.offset));
  } catch {
    throw new Refusal("INVALID_MESSAGE", "The message is not a type followed by MessagePack");
  }
}

/** A string of up to 255 bytes. Colyseus's own reader writes to the console about bytes that are not UTF-8. */
function readType(frame: Buffer, cursor: { offset: number }): string | undefined {
  const head = frame[cursor.offset++] ?? 0;
  if (head !== STR_8 && (head & 0xe0) !== FIXSTR) return undefined;
  const length = head === STR_8 ? (frame[cursor.offset++] ?? 0) : head & 0x1f;
  const start = cursor.offset;
  cursor.offset += length;
  return cursor.offset <= frame.length ? frame.toString("utf8", start, cursor.offset) : undefined;
}
