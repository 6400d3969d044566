import type { Socket } from "node:net";
import { FINAL_BINARY, FINAL_TEXT, wholeFramesOnly } from "./frames.ts";

/** A masked frame of under 126 bytes: two bytes, the key, and the payload. */
const SHORT = { masked: 0x80, mostBytes: 125, keyAt: 2, payloadAt: 6 };

/** Node's own handle of a connection, which it does not document. */
interface Handle {
  onread?: (read?: ArrayBuffer) => unknown;
}

export interface ShortcutEnd {
  /** False to have the read go the full way. */
  readonly takesShortcut: boolean;
  onShortcut(message: Buffer, isBinary: boolean, bytesRead: number): void;
}

/**
 * Nearly every read is one whole, short message: a move. Those go straight to `end`, since the two streams
 * on their way through Node and `ws` cost a tenth of a room's CPU. All else goes the full way, and so does
 * everything once a read has left a part of a message behind.
 */
export function openShortcut(socket: Socket, end: ShortcutEnd): void {
  const handle = (socket as { _handle?: Handle | null })._handle;
  const fullWay = handle?.onread;
  if (!handle || !fullWay || socket.readableLength > 0) return;

  handle.onread = (read) => {
    const bytes = read && Buffer.from(read);
    if (bytes && isOneShortMessage(bytes) && end.takesShortcut) {
      const isAscii = unmask(bytes);
      const isBinary = bytes[0] === FINAL_BINARY;
      // Other text is left to `ws`, which checks that it is UTF-8.
      if (isAscii || isBinary) {
        end.onShortcut(bytes.subarray(SHORT.payloadAt), isBinary, bytes.length);
        return undefined;
      }
    }
    const isWhole = !bytes || wholeFramesOnly(bytes);
    const result = fullWay.call(handle, read);
    if (!isWhole || socket.readableLength > 0) handle.onread = fullWay;
    return result;
  };
}

function isOneShortMessage(bytes: Buffer): boolean {
  const length = bytes.length - SHORT.payloadAt;
  const isFinal = bytes[0] === FINAL_TEXT || bytes[0] === FINAL_BINARY;
  return isFinal && length >= 0 && length <= SHORT.mostBytes && bytes[1] === SHORT.masked + length;
}

/** In place. The key becomes 0, so it is still the same frame. Says whether the payload is ASCII. */
function unmask(bytes: Buffer): boolean {
  let highBits = 0;
  for (let at = SHORT.payloadAt; at < bytes.length; at++) {
    const byte = (bytes[at] ?? 0) ^ (bytes[SHORT.keyAt + ((at - SHORT.payloadAt) & 3)] ?? 0);
    bytes[at] = byte;
    highBits |= byte;
  }
  bytes.writeUInt32BE(0, SHORT.keyAt);
  return highBits < 0x80;
}
