import { frame } from "../../src/door/frames.ts";

const MASKED = 0x80;
/** A client must mask its frames. The key need not change: no proxy is to be fooled by what bots send. */
const KEY = Buffer.from([0x37, 0xfa, 0x21, 0x3d]);

/** A whole WebSocket frame as a client sends it: the server's form, masked. */
export function clientFrame(payload: string | Uint8Array): Buffer {
  const plain = frame(payload);
  const start = plain.length - Buffer.byteLength(payload);
  const masked = Buffer.allocUnsafe(plain.length + KEY.length);
  plain.copy(masked, 0, 0, start);
  masked[1] = plain.readUInt8(1) | MASKED;
  masked.set(KEY, start);
  for (let i = start; i < plain.length; i++) {
    masked[i + KEY.length] = (plain[i] ?? 0) ^ (KEY[(i - start) & 3] ?? 0);
  }
  return masked;
}
