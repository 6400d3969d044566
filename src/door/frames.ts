const FINAL = 0x80;
const FINAL_TEXT = FINAL | 1;
const FINAL_BINARY = FINAL | 2;

/**
 * A whole WebSocket frame (RFC 6455, section 5.2), as a server sends it. `ws` frames a message anew
 * for each socket and writes each by itself; ready-made frames can be shared and sent in one write.
 */
export function frame(payload: string | Uint8Array): Buffer {
  const isText = typeof payload === "string";
  const length = isText ? Buffer.byteLength(payload) : payload.length;
  const start = length < 126 ? 2 : length < 65_536 ? 4 : 10;
  const bytes = Buffer.allocUnsafe(start + length);
  bytes[0] = isText ? FINAL_TEXT : FINAL_BINARY;
  bytes[1] = start === 2 ? length : start === 4 ? 126 : 127;
  if (start === 4) bytes.writeUInt16BE(length, 2);
  if (start === 10) bytes.writeBigUInt64BE(BigInt(length), 2);
  if (isText) bytes.write(payload, start);
  else bytes.set(payload, start);
  return bytes;
}
