import { z } from "zod";
import { parse, parseJsonFrame } from "../../../protocol/parse.ts";
import type { Point } from "../grid.ts";
import { DIRECTIONS, type Direction } from "../vocabulary.ts";

const clientMessage = z.discriminatedUnion("action", [
  z.object({ action: z.literal("startGame"), data: z.enum(["single", "multi"]) }),
  z.object({ action: z.literal("sendMove"), data: z.enum(DIRECTIONS) }),
]);
export type ClientMessage = z.output<typeof clientMessage>;

/** The only kind of frame that the page is sent. It takes any other for the end of the game. */
export interface Frame {
  status: "active" | "over";
  size: number;
  food: Point;
  /** The loser's id or `tie`, once it is over. */
  finalStatus: string;
  /** A `body` is head first. */
  players: { userID: string; score: number; direction: Direction; body: Point[] }[];
}

export function readMessage(text: string): ClientMessage {
  return parse(clientMessage, parseJsonFrame(text), "message");
}
