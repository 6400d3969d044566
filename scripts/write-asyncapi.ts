// Writes docs/asyncapi.json from the bridge's validators.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { z } from "zod";
import { clientMessages } from "../src/games/hippo/legacy/clientMessages.ts";
import { REPEATED_BESIDE_TYPE, serverMessages } from "../src/games/hippo/legacy/serverMessages.ts";

export const ASYNCAPI_FILE = fileURLToPath(new URL("../docs/asyncapi.json", import.meta.url));

function clientFrame(type: string, payload: z.ZodObject): z.ZodType {
  const mayBeEmpty = payload.safeParse({}).success;
  return z.object({ type: z.literal(type), payload: mayBeEmpty ? payload.nullish() : payload });
}

function serverFrame(type: string, payload: z.ZodObject): z.ZodType {
  const beside = REPEATED_BESIDE_TYPE.some((other) => other === type) ? payload.shape : {};
  return z.strictObject({ type: z.literal(type), payload, ...beside });
}

/** In AsyncAPI's words, a message's payload is the whole frame. Its schemas are JSON Schema draft 7. */
function messagesOf(payloads: Record<string, z.ZodObject>, frameOf: typeof clientFrame) {
  return Object.fromEntries(
    Object.entries(payloads).map(([name, payload]) => {
      const { $schema, ...schema } = z.toJSONSchema(frameOf(name, payload), {
        target: "draft-7",
        io: "input",
      });
      return [name, { name, payload: schema }];
    }),
  );
}

function operation(action: "receive" | "send", summary: string, payloads: object) {
  const messages = Object.keys(payloads).map((name) => ({ $ref: `#/channels/game/messages/${name}` }));
  return { action, summary, channel: { $ref: "#/channels/game" }, messages };
}

export function asyncApi() {
  return {
    asyncapi: "3.0.0",
    info: {
      title: "hippo-server's JSON protocol",
      version: "1.0.0",
      description: "Made by `npm run protocol-doc`. json-protocol.md says what each message does.",
    },
    defaultContentType: "application/json",
    servers: { local: { host: "localhost:4000", protocol: "ws" } },
    channels: {
      game: {
        address: "/",
        messages: { ...messagesOf(clientMessages, clientFrame), ...messagesOf(serverMessages, serverFrame) },
      },
    },
    operations: {
      fromClient: operation("receive", "What a client may send", clientMessages),
      toClient: operation("send", "What the server sends", serverMessages),
    },
  };
}

if (import.meta.main) {
  const style = await resolveConfig(ASYNCAPI_FILE);
  writeFileSync(ASYNCAPI_FILE, await format(JSON.stringify(asyncApi()), { ...style, parser: "json" }));
}
