import type { ClientMessage } from "./clientMessages.ts";
import { readMessage } from "./readMessage.ts";

const NUMBER = String.raw`-?(?:0|[1-9]\d{0,8})(?:\.\d+)?`;
const PLACE = new RegExp(String.raw`(${NUMBER}),"y":(${NUMBER})\}\}$`, "y");

/**
 * Reads one socket's messages. Nearly all are moves that differ from the one before only in their two numbers,
 * and those need no parser or validator. Any other spelling takes the full way, with the same result.
 */
export class MoveReader {
  #opening: string | undefined;
  #sessionId = "";
  #userId = "";

  read(text: string): ClientMessage {
    if (this.#opening !== undefined && text.startsWith(this.#opening)) {
      PLACE.lastIndex = this.#opening.length;
      const place = PLACE.exec(text);
      if (place) {
        const payload = {
          x: Number(place[1]),
          y: Number(place[2]),
          sessionId: this.#sessionId,
          userId: this.#userId,
        };
        return { type: "PLAYER_MOVE", payload };
      }
    }
    const message = readMessage(text);
    if (message.type === "PLAYER_MOVE") this.#learn(message.payload);
    return message;
  }

  #learn({ sessionId, userId }: { sessionId: string; userId: string }): void {
    this.#sessionId = sessionId;
    this.#userId = userId;
    this.#opening = JSON.stringify({ type: "PLAYER_MOVE", payload: { sessionId, userId, x: 0 } }).slice(
      0,
      -"0}}".length,
    );
  }
}
