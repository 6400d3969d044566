import type { Point } from "../../src/games/snake/grid.ts";
import type { Client, Screen } from "./Client.ts";
import { LeanSocket } from "./LeanSocket.ts";

export interface RetroBoard {
  status: "active" | "over";
  food: Point;
  players: [{ score: number; direction: string; body: [head: Point, ...rest: Point[]] }];
}

/** Speaks as Retro Snake's page does, for a guest. */
export class RetroClient implements Client {
  readonly protocol = "json";
  readonly code = "retro";
  readonly userId = "guest";
  board: RetroBoard | undefined;

  private constructor(readonly socket: LeanSocket) {}

  static async enter(server: URL): Promise<RetroClient> {
    return new RetroClient(await new LeanSocket(new URL("retro/", server)).opened);
  }

  encode(action: string, data: unknown): string {
    return JSON.stringify({ action, data });
  }

  act(action: "startGame" | "sendMove", data: string): void {
    this.socket.send(this.encode(action, data));
  }

  watch(screen: Screen): void {
    this.socket.onMessage = (bytes) => {
      this.board = JSON.parse(bytes.toString()) as RetroBoard;
      if (this.board.status === "active") screen.onStep?.(() => []);
      else screen.onGameOver?.({ guest: this.board.players[0].score });
    };
  }
}
