import { setTimeout as delay } from "node:timers/promises";
import { MAX_MESSAGE_BYTES } from "../../src/door/limits.ts";
import { FOOD_IDS } from "../../src/games/hippo/vocabulary.ts";
import { PRESENTER, send, type Client, type ProtocolName } from "../clients/Client.ts";
import { clientFrame } from "../clients/clientFrame.ts";
import { enter } from "../clients/enter.ts";
import { pour, type Mischief } from "./Mischief.ts";

/** Just under the limit on the rate. */
const LAWFUL_GAP_MS = 10;
const MEGABYTE = 2 ** 20;

export function socketMischief(server: URL, protocol: ProtocolName, bystanders: string): Mischief[] {
  /** The first of each kind sits among the bystanders. The others host a round of their own. */
  function mischief(name: string, copies: number, act: (client: Client, life: number) => unknown): Mischief {
    return {
      name: `${protocol}: ${name}`,
      copies,
      async commit(note, life) {
        const client = await (life === 0
          ? enter(
              { userId: `${protocol} ${name}`, role: "Spectator" },
              { server, protocol, code: bystanders },
            )
          : enter(PRESENTER, { server, protocol }));
        note("joined");
        if (life > 0) startBusyRound(client);
        await act(client, life);
        note(`closed with ${await client.socket.closed}`);
      },
    };
  }
  const asData = (text: string) => (protocol === "json" ? text : Buffer.from(text));
  const pick = (client: Client, i: number) =>
    client.encode("AAC_FOOD_SELECTED", { food: FOOD_IDS[i % FOOD_IDS.length] ?? "apple" });

  return [
    mischief("floods with picks", 3, (client) =>
      pour(
        client.socket.wire,
        Buffer.concat(Array.from({ length: 500 }, (_, i) => clientFrame(pick(client, i)))),
      ),
    ),
    mischief("floods with large nonsense", 2, ({ socket }) =>
      pour(socket.wire, clientFrame(asData("[".repeat(MAX_MESSAGE_BYTES)))),
    ),
    mischief("stops reading", 5, async (client) => {
      client.socket.wire.pause();
      for (let i = 0; client.socket.wire.writable; i++) {
        client.socket.send(pick(client, i));
        await delay(LAWFUL_GAP_MS);
      }
    }),
    mischief("stalls in mid-message", 10, ({ socket }) =>
      socket.wire.write(
        clientFrame(asData(" ".repeat(MAX_MESSAGE_BYTES))).subarray(0, MAX_MESSAGE_BYTES / 2),
      ),
    ),
    mischief("sends oversized messages", 2, ({ socket }, life) =>
      socket.send(asData(" ".repeat(life % 2 === 0 ? MAX_MESSAGE_BYTES + 1 : MEGABYTE))),
    ),
  ];
}

function startBusyRound(host: Client): void {
  for (let i = 0; i < 4; i++) send(host, "ADD_BOT", { role: "Hippo Player" });
  send(host, "START_GAME", { mode: "Hard" });
}
