import { Protocol } from "@colyseus/core";
import { pack, Unpackr } from "msgpackr";
import { Refusal } from "../protocol/errors.ts";
import { unknownType } from "../protocol/parse.ts";
import { LIST_MESSAGES, MAX_MESSAGE_BYTES } from "./limits.ts";

const CONTROL_FRAMES: readonly unknown[] = [Protocol.JOIN_ROOM, Protocol.LEAVE_ROOM, Protocol.PING];
/** Colyseus writes to the console about a type that is not UTF-8. */
const PLAIN_TYPE = /^[ -~]{1,64}$/;

const LIST_HEADS = LIST_MESSAGES.map((type) => Buffer.from([Protocol.ROOM_DATA, ...pack(type)]));

/** As Colyseus sets up its own, so that the two agree on what can be read. */
const decoder = new Unpackr({ useRecords: false });

/** Colyseus disconnects the sender of a frame that it cannot decode. This refuses such a frame before it gets there. */
export function screenFrame(frame: Buffer): Refusal | "too big" | undefined {
  if (frame.length > MAX_MESSAGE_BYTES && !LIST_HEADS.some((head) => startsWith(frame, head)))
    return "too big";
  if (CONTROL_FRAMES.includes(frame[0])) return undefined;
  if (frame[0] !== Protocol.ROOM_DATA) {
    return new Refusal("INVALID_MESSAGE", "This room takes only what room.send(type, payload) sends");
  }
  const [type, ...payloads] = decodeAll(frame.subarray(1));
  if (type === undefined || payloads.length > 1) {
    return new Refusal("INVALID_MESSAGE", "The message is not a type followed by MessagePack");
  }
  return typeof type === "string" && PLAIN_TYPE.test(type) ? undefined : unknownType(type);
}

function startsWith(frame: Buffer, head: Buffer): boolean {
  return head.equals(frame.subarray(0, head.length));
}

function decodeAll(bytes: Buffer): unknown[] {
  try {
    return decoder.unpackMultiple(bytes) as unknown[];
  } catch {
    return [];
  }
}
