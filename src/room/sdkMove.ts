import { Protocol } from "@colyseus/core";
import type { Point } from "../game/pond.ts";

/** The type, then msgpackr's definition of a record with the fields x and y. */
const OPENING = Buffer.concat([
  Buffer.of(Protocol.ROOM_DATA),
  Buffer.from("\xabPLAYER_MOVE\xd4r@\x92\xa1x\xa1y", "latin1"),
]);
const UINT_8 = 0xcc;
const UINT_16 = 0xcd;
const FLOAT_64 = 0xcb;

/**
 * Reads a move as the JavaScript SDK sends it, which is nearly every frame. msgpackr would set up its record
 * anew each time, and zod check it again. Any other frame gives nothing, and takes the full way.
 */
export function readSdkMove(frame: Buffer): Point | undefined {
  const xAt = OPENING.length;
  for (let i = 0; i < xAt; i++) if (frame[i] !== OPENING[i]) return undefined;
  const yAt = xAt + widthOf(frame[xAt]);
  if (yAt + widthOf(frame[yAt]) !== frame.length) return undefined;
  const move = { x: readNumber(frame, xAt), y: readNumber(frame, yAt) };
  return Number.isFinite(move.x) && Number.isFinite(move.y) ? move : undefined;
}

/** NaN for anything but the forms that a place in the pond takes. */
function widthOf(head: number | undefined): number {
  // From 0x40 on, a byte names a record.
  if (head !== undefined && head < 0x40) return 1;
  return head === UINT_8 ? 2 : head === UINT_16 ? 3 : head === FLOAT_64 ? 9 : NaN;
}

function readNumber(frame: Buffer, at: number): number {
  const head = frame.readUInt8(at);
  if (head === FLOAT_64) return frame.readDoubleBE(at + 1);
  return head === UINT_16 ? frame.readUInt16BE(at + 1) : head === UINT_8 ? frame.readUInt8(at + 1) : head;
}
