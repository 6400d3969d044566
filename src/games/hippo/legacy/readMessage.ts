import { Refusal } from "../../../protocol/errors.ts";
import { parseCommand, parseJsonFrame } from "../../../protocol/parse.ts";
import { clientMessages, type ClientMessage } from "./clientMessages.ts";

export function readMessage(text: string): ClientMessage {
  const { type, payload } = readEnvelope(text);
  return parseCommand(clientMessages, type, payload);
}

function readEnvelope(text: string): { type?: unknown; payload?: unknown } {
  const envelope = parseJsonFrame(text);
  if (typeof envelope === "object" && envelope !== null) return envelope;
  throw new Refusal("INVALID_MESSAGE", "A frame must be a JSON object with a type and a payload");
}
