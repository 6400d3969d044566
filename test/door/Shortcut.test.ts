import assert from "node:assert/strict";
import { once } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { Sender } from "ws";
import { until } from "../support/until.ts";
import { useSocketPairs } from "./socket-pairs.ts";

const [CONTINUATION, TEXT, BINARY, CLOSE, PING] = [0, 1, 2, 8, 9];

function clientFrame(opcode, payload, { fin = true, key = [0x37, 0xfa, 0x21, 0x3d] } = {}) {
  const generateMask = (mask) => mask.set(key);
  const options = { opcode, fin, mask: true, maskBuffer: Buffer.alloc(4), generateMask };
  return Buffer.concat(Sender.frame(Buffer.from(payload), options));
}

const framesOf = (message) => [clientFrame(typeof message === "string" ? TEXT : BINARY, message)];

describe("the shortcut for short messages", () => {
  const connect = useSocketPairs();

  /** Each write is one read for the server. */
  async function open() {
    const { client, socket, wire } = await connect();
    const heard = [];
    const fullWay = { reads: 0 };
    socket.on("message", (data, isBinary) => heard.push(isBinary ? Buffer.from(data) : data.toString()));
    wire.on("data", () => fullWay.reads++);
    async function write(...reads) {
      for (const bytes of reads) {
        const expected = wire.bytesRead + bytes.length;
        client._socket.write(bytes);
        while (wire.bytesRead < expected && !wire.destroyed) await nextTurn();
      }
    }
    return { client, socket, heard, fullWay, write };
  }

  it("is taken on this Node, also after a long message, a ping and text beyond ASCII", async () => {
    const { heard, fullWay, write } = await open();
    const messages = ["", "x".repeat(126), "x".repeat(125), "Zoë", Buffer.of(0xff, 0)];
    await write(clientFrame(PING, ""), ...messages.flatMap(framesOf));
    assert.deepEqual([heard, fullWay.reads], [messages, 3]);
  });

  it("does not take the rest of a message for a message", async () => {
    const { heard, write } = await open();
    const lookalike = clientFrame(TEXT, "smuggled");
    const whole = clientFrame(BINARY, lookalike, { key: [0, 0, 0, 0] });
    await write(whole.subarray(0, -lookalike.length), lookalike);
    assert.deepEqual(heard, [lookalike]);
  });

  it("does not overtake what waits in a paused socket", async () => {
    const { socket, heard, write } = await open();
    socket.pause();
    await write(clientFrame(TEXT, "first"));
    assert.deepEqual(heard, []);
    socket.resume();
    await write(clientFrame(TEXT, "second"));
    await until(() => heard.length === 2);
    assert.deepEqual(heard, ["first", "second"]);
  });

  for (const [fault, frames, code] of [
    ["text that is not UTF-8", [clientFrame(TEXT, [0xc3, 0x28])], 1007],
    ["a message between fragments", [clientFrame(TEXT, "a", { fin: false }), clientFrame(TEXT, "b")], 1002],
    ["a message after the close", [clientFrame(CLOSE, [3, 232]), clientFrame(TEXT, "late")], 1000],
  ]) {
    it(`lets no ${fault.replace(/^a /, "")} through`, async () => {
      const { client, heard, write } = await open();
      client.pause();
      await write(...frames);
      client.resume();
      assert.deepEqual([(await once(client, "close"))[0], heard], [code, []]);
    });
  }

  it("gives the same messages however they are fragmented and cut into reads", async () => {
    const content = fc.oneof(
      fc.string({ maxLength: 140, size: "max" }),
      fc.string({ unit: "grapheme" }),
      fc.uint8Array({ maxLength: 140, size: "max" }).map((bytes) => Buffer.from(bytes)),
    );
    const sometimes = (value) => fc.oneof({ arbitrary: fc.constant(0), weight: 6 }, value);
    const plan = fc.record({ content, fragmentAt: sometimes(fc.nat(9)), carried: sometimes(fc.nat(200)) });
    const property = fc.asyncProperty(fc.array(plan, { maxLength: 12, size: "max" }), async (plans) => {
      const { heard, write } = await open();
      let unsent = Buffer.alloc(0);
      for (const { content, fragmentAt, carried } of plans) {
        const bytes = Buffer.from(content);
        const fragments = [
          clientFrame(typeof content === "string" ? TEXT : BINARY, bytes.subarray(0, fragmentAt), {
            fin: false,
          }),
          clientFrame(CONTINUATION, bytes.subarray(fragmentAt)),
        ];
        unsent = Buffer.concat([unsent, ...(fragmentAt > 0 ? fragments : framesOf(content))]);
        const cut = Math.max(0, unsent.length - carried);
        await write(unsent.subarray(0, cut));
        unsent = unsent.subarray(cut);
      }
      await write(unsent);
      assert.deepEqual(
        heard,
        plans.map(({ content }) => content),
      );
    });
    await fc.assert(property, { seed: 1 });
  });
});
