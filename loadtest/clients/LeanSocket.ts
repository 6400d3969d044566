import { randomBytes } from "node:crypto";
import net from "node:net";
import tls from "node:tls";
import { clientFrame } from "./clientFrame.ts";

const OPCODE = { close: 8, ping: 9 };
const FINAL_PONG = 0x8a;
const ABNORMAL_CLOSURE = 1006;
const READ_BYTES = 8192;

/**
 * A WebSocket client that reads into one buffer of its own and steps over what nobody listens to. With `ws`
 * the bots would cost more than the server that they measure. It takes no fragments or extensions.
 */
export class LeanSocket {
  readonly wire: net.Socket;
  /** Resolves with the close code. */
  readonly closed: Promise<number>;
  /** The bytes are only valid during the call. */
  onMessage: ((bytes: Buffer) => void) | undefined;

  readonly #opening = Promise.withResolvers<this>();
  #isOpen = false;
  #closeCode = ABNORMAL_CLOSURE;
  #unread: Buffer | undefined;

  constructor(url: URL) {
    const isSecure = url.protocol === "https:";
    const buffer = Buffer.allocUnsafe(READ_BYTES);
    const options = {
      host: url.hostname.replace(/^\[|\]$/g, ""),
      port: Number(url.port || (isSecure ? 443 : 80)),
      onread: { buffer, callback: (length: number) => this.#read(buffer.subarray(0, length)) },
    };
    const servername = net.isIP(options.host) ? undefined : options.host;
    this.wire = (isSecure ? tls.connect({ ...options, servername }) : net.connect(options)).setNoDelay();
    this.wire.on("error", this.#opening.reject).write(upgradeRequest(url));
    this.closed = new Promise((resolve) =>
      this.wire.once("close", () => {
        this.#opening.reject(new Error("The server closed the connection"));
        resolve(this.#closeCode);
      }),
    );
  }

  get opened(): Promise<this> {
    return this.#opening.promise;
  }

  send(payload: string | Uint8Array): void {
    if (this.wire.writable) this.wire.write(clientFrame(payload));
  }

  #read(chunk: Buffer): true {
    const bytes = this.#unread ? Buffer.concat([this.#unread, chunk]) : chunk;
    const used = this.#readFrames(bytes, this.#isOpen ? 0 : this.#readHandshake(bytes));
    this.#unread = used < bytes.length ? Buffer.from(bytes.subarray(used)) : undefined;
    return true;
  }

  #readHandshake(bytes: Buffer): number {
    const end = bytes.indexOf("\r\n\r\n");
    if (end < 0) return 0;
    const lines = bytes.toString().split("\r\n");
    this.#isOpen = lines[0]?.startsWith("HTTP/1.1 101") ?? false;
    if (this.#isOpen) this.#opening.resolve(this);
    else this.wire.destroy(new Error(`A WebSocket was refused: ${lines[0] ?? ""} ${lines.at(-1) ?? ""}`));
    return end + 4;
  }

  /** Returns where the first incomplete frame begins. */
  #readFrames(bytes: Buffer, from: number): number {
    let at = from;
    while (this.#isOpen && at + 2 <= bytes.length) {
      const short = bytes.readUInt8(at + 1);
      const start = at + (short < 126 ? 2 : short === 126 ? 4 : 10);
      if (start > bytes.length) break;
      const end =
        start + (short < 126 ? short : bytes.readUIntBE(at + (short === 126 ? 2 : 4), short === 126 ? 2 : 6));
      if (end > bytes.length) break;
      const opcode = bytes.readUInt8(at) & 0x0f;
      if (opcode < OPCODE.close) this.onMessage?.(bytes.subarray(start, end));
      else this.#control(opcode, bytes.subarray(start, end));
      at = end;
    }
    return at;
  }

  #control(opcode: number, payload: Buffer): void {
    if (opcode === OPCODE.ping && this.wire.writable)
      this.wire.write(clientFrame(payload).fill(FINAL_PONG, 0, 1));
    if (opcode !== OPCODE.close) return;
    if (payload.length >= 2) this.#closeCode = payload.readUInt16BE();
    this.wire.destroy();
  }
}

function upgradeRequest({ pathname, search, host }: URL): string {
  return [
    `GET ${pathname}${search} HTTP/1.1`,
    `Host: ${host}`,
    "Connection: Upgrade",
    "Upgrade: websocket",
    "Sec-WebSocket-Version: 13",
    `Sec-WebSocket-Key: ${randomBytes(16).toString("base64")}`,
    "\r\n",
  ].join("\r\n");
}
