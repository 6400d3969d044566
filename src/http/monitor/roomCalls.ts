import { z } from "zod";
import { HttpError } from "../errors.ts";

const clientId = z.string();
const messageType = z.string().min(1);

/**
 * What the monitor's buttons call, with their arguments; left alone, it would run any method of a room.
 * Its edits of the state are left out, as they would pass by the rules and the round's log.
 */
const ARGUMENTS_BY_METHOD = new Map<string, z.ZodType>([
  ["disconnect", z.tuple([])],
  ["broadcast", z.tuple([messageType, z.json()])],
  ["_forceClientDisconnect", z.tuple([clientId])],
  ["_sendMessageToClient", z.tuple([clientId, messageType, z.json()])],
]);

export function checkRoomCall({ method, args }: { method: string; args: string }): void {
  const expected = ARGUMENTS_BY_METHOD.get(method);
  if (!expected) {
    throw new HttpError(
      "FORBIDDEN",
      `The monitor may call only ${[...ARGUMENTS_BY_METHOD.keys()].join(", ")}`,
    );
  }
  try {
    expected.parse(JSON.parse(args));
  } catch {
    throw new HttpError("BAD_REQUEST", `The parameter "args" must be a JSON array that fits ${method}`);
  }
}
