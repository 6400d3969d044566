import { randomUUID } from "node:crypto";
import { bearerToken } from "../../../accounts/Accounts.ts";
import type { DialectParts, Visitor } from "../../../bridge/Dialect.ts";
import { TaskQueue } from "../../../bridge/TaskQueue.ts";
import { CLOSE_SERVICE_RESTART } from "../../../door/limits.ts";
import { snakeGame } from "../game.ts";
import { Contestant, type Entry } from "./Contestant.ts";
import { readMessage, type Frame } from "./frames.ts";
import type { Lobby } from "./Lobby.ts";
import { Match } from "./Match.ts";
import { entryOfPeer, RelayedPlace } from "./RelayedPlace.ts";

export const RETRO_PATH = "/retro";
/** How often one who waits tries again: a full server may have room, or another process may have the lobby. */
const RETRY_MS = 500;

/** One socket of Retro Snake's page. The page can be told of no error, so a refusal is only counted. */
export class Connection {
  readonly #tasks: TaskQueue;
  readonly #query: URLSearchParams;
  #accountId: number | undefined;
  #contestant: Contestant | undefined;
  #wantsOpponent = false;
  #retry: NodeJS.Timeout | undefined;

  constructor(
    private readonly visitor: Visitor,
    private readonly lobby: Lobby,
    private readonly parts: DialectParts,
  ) {
    const { socket, request } = visitor;
    this.#query = new URLSearchParams(request.url?.replace(/^[^?]*/, ""));
    this.#tasks = new TaskQueue(parts.toRefusal);
    this.#tasks.run(() => this.#checkToken());
    socket.on("message", (data: Buffer) => this.#tasks.run(() => this.#receive(data.toString())));
    socket.on("refused", parts.toRefusal);
    socket.once("close", () => this.#leave());
  }

  #receive(text: string): Promise<void> | undefined {
    const { action, data } = readMessage(text);
    if (action === "startGame") return this.#start(data === "multi");
    this.#contestant?.place?.turn(data);
    return undefined;
  }

  async #start(isMulti: boolean): Promise<void> {
    const { socket } = this.visitor;
    if (this.#contestant?.isPlaying) return;
    const entry = await this.#newEntry();
    const wantsOpponent = isMulti && entry.accountId !== undefined;
    const former = this.#contestant;
    const keepsWaiting = former?.isWaiting && wantsOpponent && this.#wantsOpponent;
    if (former?.isPlaying || keepsWaiting || socket.readyState !== socket.OPEN) return;
    this.#leave();
    this.#wantsOpponent = wantsOpponent;
    this.#contestant = new Contestant(entry, this.parts.accountStore, (frame) => this.#send(frame));
    await this.#seekPlace(this.#contestant);
  }

  async #newEntry(): Promise<Entry> {
    if (this.visitor.isPeer) return entryOfPeer(this.#query);
    await this.#checkToken();
    return { accountId: this.#accountId, scoreId: randomUUID() };
  }

  /** A token may die while its socket lives. While the database is away, the player stays who they last were. */
  async #checkToken(): Promise<void> {
    const token = bearerToken(this.#query.get("auth"));
    this.#accountId = await this.parts.accounts.holderOf(token).catch(() => this.#accountId);
  }

  async #seekPlace(contestant: Contestant): Promise<void> {
    if (contestant.needsPlace) {
      const attempt = this.#wantsOpponent ? this.#seekOpponent(contestant) : this.#playAlone(contestant);
      await attempt.catch(this.parts.toRefusal);
    }
    if (contestant.isWaiting) this.#retry = setTimeout(() => void this.#seekPlace(contestant), RETRY_MS);
  }

  async #playAlone(contestant: Contestant): Promise<void> {
    const live = await this.visitor.finder.openForOneRound(snakeGame.name);
    if (contestant.needsPlace) await new Match(live, [contestant]).start();
    else live.close("empty");
  }

  /** Of several processes only the first has a lobby, so that all who wait meet in one. */
  async #seekOpponent(contestant: Contestant): Promise<void> {
    const { socket, isPeer } = this.visitor;
    const { peers } = this.parts;
    const first = peers?.isFirst ? undefined : peers?.first;
    if (!first?.peerUrl) return this.lobby.enter(contestant);
    this.lobby.withdraw(contestant);
    const url = first.peerUrl.replace(/\/?$/, RETRO_PATH);
    if (isPeer) socket.close(CLOSE_SERVICE_RESTART);
    else contestant.place = new RelayedPlace(contestant, socket, { url, peerKey: first.peerKey });
  }

  /** Each frame shows the whole board, so a slow socket may miss any but the last. */
  #send(frame: Frame): void {
    const { socket } = this.visitor;
    if (frame.status === "over" || !socket.writer.isBehind) socket.send(JSON.stringify(frame));
  }

  #leave(): void {
    clearTimeout(this.#retry);
    if (!this.#contestant) return;
    this.lobby.withdraw(this.#contestant);
    this.#contestant.leave();
  }
}
