import { CloseCode, type Client, type Deferred } from "@colyseus/core";
import { WebSocket } from "ws";
import { Pinger } from "../door/Pinger.ts";
import type { ClosingReason, SessionAnnouncements } from "../protocol/announcements.ts";
import type { Refusal } from "../protocol/errors.ts";
import type { Link } from "./Link.ts";

export type GameClient = Client<{ messages: SessionAnnouncements }>;

/** A Colyseus client, through all its reconnections. */
export class ColyseusLink implements Link {
  readonly control = "steered";
  readonly #pinger = new Pinger();
  #client: GameClient;
  #cancelReconnection: (() => void) | undefined;

  constructor(
    client: GameClient,
    private readonly toRefusal: (error: unknown) => Refusal,
  ) {
    this.#client = client;
    this.use(client);
  }

  use(client: GameClient): void {
    this.#client = client;
    this.#cancelReconnection = undefined;
    client.ref.on("refused", this.refuse);
  }

  awaitReconnection(reconnection: Deferred<Client>): void {
    // For a client that never finished joining, Colyseus returns a plain, rejected promise.
    if ("reject" in reconnection) this.#cancelReconnection = reconnection.reject as () => void;
    void reconnection.catch(() => undefined);
  }

  readonly refuse = (error: unknown): void => {
    this.#client.send("ERROR_MESSAGE", this.toRefusal(error).payload);
  };

  get isOpen(): boolean {
    const { ref } = this.#client;
    return !this.#cancelReconnection && (!(ref instanceof WebSocket) || ref.readyState === WebSocket.OPEN);
  }

  /** On a transport other than `ws`, a connected client counts as there. */
  async answersPing(): Promise<boolean> {
    const { ref } = this.#client;
    return ref instanceof WebSocket ? this.#pinger.ask(ref) : true;
  }

  dismiss(reason: ClosingReason): void {
    if (this.#cancelReconnection) {
      this.#cancelReconnection();
    } else {
      this.#client.send("SESSION_CLOSED", { reason });
      this.#client.leave(CloseCode.CONSENTED);
    }
  }
}
