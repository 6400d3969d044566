import { Protocol } from "@colyseus/core";
import { unpack } from "msgpackr";
import { commandPayloads, type CommandType } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { isKeyOf, unknownType } from "../protocol/parse.ts";

const CONTROL_FRAMES: readonly number[] = [Protocol.JOIN_ROOM, Protocol.LEAVE_ROOM, Protocol.PING];
/** How MessagePack opens a short string. */
const FIXSTR = 0xa0;
const STR_8 = 0xd9;

/** The message in a client's frame, or nothing for a frame that is Colyseus's own business. */
export function readFrame(frame: Buffer): { type: CommandType; payload: unknown } | undefined {
  const kind = frame[0] ?? 0;
  if (kind !== Protocol.ROOM_DATA) {
    if (CONTROL_FRAMES.includes(kind)) return undefined;
    throw new Refusal("INVALID_MESSAGE", "This room takes only what room.send(type, payload) sends");
  }
  const cursor = { offset: 1 };
  const type = readType(frame, cursor);
  if (!isKeyOf(commandPayloads, type)) throw unknownType(type);
  try {
    return {
      type,
      payload: cursor.offset < frame.length ? unpack(frame.subarray(cursor.offset)) : undefined,
    };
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
