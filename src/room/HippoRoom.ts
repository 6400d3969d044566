import { ClientState, CloseCode, ErrorCode, Protocol, Room, ServerError } from "@colyseus/core";
import type { GameEvent } from "../game/events.ts";
import type { HippoState } from "../game/state.ts";
import { commandPayloads, joinOptions, type Command } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { parse, parseCommand } from "../protocol/parse.ts";
import { seatKeyOf } from "../store/seatKey.ts";
import { readFrame } from "./clientFrames.ts";
import { ColyseusLink, type HippoClient } from "./ColyseusLink.ts";
import type { StopReason } from "./Link.ts";
import { listingOf, type Listing } from "./listing.ts";
import { LiveSession } from "./LiveSession.ts";
import { momentOf } from "./moments.ts";
import { Opening, standaloneParts, type RoomParts } from "./Opening.ts";
import { readSdkMove } from "./sdkMove.ts";
import { StateSync } from "./StateSync.ts";

/** How often a sleeping room looks at its time-outs of minutes and hours. */
const DOZE_MS = 5000;

/** One session of the game, and the one authority over it. Its `roomId` is the session's code. */
export class HippoRoom extends Room<{ state: HippoState; metadata: Listing; client: HippoClient }> {
  /** The rules say when a session ends, not the number of Colyseus clients. */
  override autoDispose = false;

  #parts!: RoomParts;
  #live!: LiveSession;
  readonly #sync = new StateSync();
  /** By Colyseus's `sessionId`, which lasts through a reconnection. */
  readonly #links = new Map<string, ColyseusLink>();
  #listingIsStale = false;
  #suspension: Promise<void> | undefined;

  override async onCreate({ opening }: { opening?: unknown }): Promise<void> {
    this.#parts = opening instanceof Opening ? opening.parts : await standaloneParts();
    const live = (this.#live = new LiveSession(this.#parts));
    this.roomId = live.code;
    this.state = live.session.state;
    this.metadata = listingOf(live.session);
    await this.setPrivate(true);

    // Patches go out with our own steps. With no timestep at all, Colyseus would tick its clock at 60 Hz.
    this.setTimestep(() => live.clock.doze(), DOZE_MS);
    this.patchRate = null;
    live.watch({ onEvent: this.#onEvent, onBeat: this.#onBeat, onStop: this.#onStop });

    // Payloads are checked by us: Colyseus's `validate` would disconnect the sender of a bad one.
    for (const type of Object.keys(commandPayloads)) {
      this.onMessage(type, (client, payload) => this.#onCommand(client, () => parseCommand(type, payload)));
    }
    this.#screenFrames();
    this.#parts.onOpen?.(live);
  }

  override async onJoin(client: HippoClient, options: unknown): Promise<void> {
    const { explain } = this.#parts;
    const link = new ColyseusLink(client, explain);
    this.#links.set(client.sessionId, link);
    try {
      const { seatToken, ...request } = parse(joinOptions, options, "join");
      const key = seatToken && seatKeyOf(seatToken);
      await this.#live.attendance.admit(link, { ...request, key });
    } catch (error) {
      throw new ServerError(ErrorCode.APPLICATION_ERROR, explain(error).text);
    }
  }

  override onDrop(client: HippoClient): void {
    const link = this.#links.get(client.sessionId);
    if (!link) return;
    const { attendance } = this.#live;
    attendance.drop(link, { mayReturn: true });
    // The rules count the seat's time, and dismiss the link when it is up.
    if (attendance.seatOf(link)) link.awaitReconnection(this.allowReconnection(client, "manual"));
  }

  override onReconnect(client: HippoClient): void {
    const link = this.#links.get(client.sessionId);
    if (!link) return;
    link.use(client);
    this.#live.attendance.reconnect(link);
  }

  override onLeave(client: HippoClient, code?: number): void {
    const link = this.#links.get(client.sessionId);
    if (!link) return;
    this.#links.delete(client.sessionId);
    if (code === CloseCode.CONSENTED) this.#live.attendance.leave(link);
    else this.#live.attendance.drop(link, { mayReturn: false });
  }

  override onBeforeShutdown(): void {
    this.#suspension = this.#live.suspend();
  }

  override async onDispose(): Promise<void> {
    await this.#suspension;
  }

  /** With this hook, a throw ends neither the process nor the room. A refused join has been counted already. */
  override onUncaughtException(error: Error, hook: string): void {
    if (hook !== "onCreate" && hook !== "onJoin") this.#parts.explain(error);
  }

  /** Ends the session for everyone, JSON clients too. The monitor calls it. */
  override async disconnect(): Promise<void> {
    this.#live.close("removed");
    await super.disconnect();
  }

  /** Colyseus calls it when the state is set. */
  override setSerializer(): void {
    super.setSerializer(this.#sync);
  }

  #onCommand(client: HippoClient, read: () => Command): void {
    const link = this.#links.get(client.sessionId);
    if (!link) return;
    try {
      const seat = this.#live.attendance.seatOf(link);
      if (!seat) throw new Refusal("FORBIDDEN", "This connection no longer has a seat");
      this.#live.act(seat, read());
    } catch (error) {
      link.refuse(error);
    }
  }

  readonly #onEvent = (event: GameEvent): void => {
    this.#listingIsStale = true;
    const moment = this.clients.length > 0 ? momentOf(event, this.#live.session) : undefined;
    if (moment) this.broadcast(moment[0], moment[1], { afterNextPatch: true });
  };

  readonly #onBeat = (): boolean => {
    // With no Colyseus client a patch only clears the encoder's changes, which can wait for the next event.
    if (this.clients.length > 0 || this.#listingIsStale) this.broadcastPatch();
    if (this.#listingIsStale) this.setMetadata(listingOf(this.#live.session)).catch(this.#parts.explain);
    this.#listingIsStale = false;
    return this.#sync.hasStragglers;
  };

  readonly #onStop = (why: StopReason): void => {
    void super.disconnect(why === "closed" ? CloseCode.CONSENTED : CloseCode.SERVER_SHUTDOWN);
  };

  /**
   * Colyseus disconnects a client whose frame it cannot decode, or throws where nobody catches, and has no hook
   * before that. So this wraps the method that decodes, and calls the registered handlers itself.
   */
  #screenFrames(): void {
    const internals = this as unknown as RoomInternals;
    const receive = internals._onMessage.bind(this);
    const handlers = internals.onMessageEvents;
    internals._onMessage = (client, frame) => {
      const move = readSdkMove(frame);
      if (move) {
        this.#onCommand(client, () => ({ type: "PLAYER_MOVE", payload: move }));
        return;
      }
      try {
        const message = readFrame(frame);
        // A newcomer gets the whole state now, so the next patch must not repeat any of it.
        if (frame[0] === Protocol.JOIN_ROOM && client.state === ClientState.JOINING) this.broadcastPatch();
        if (message) handlers.emit(message.type, client, message.payload);
        else receive(client, frame);
      } catch (error) {
        this.#links.get(client.sessionId)?.refuse(error);
      }
    };
  }
}

interface RoomInternals {
  _onMessage(client: HippoClient, frame: Buffer): void;
  onMessageEvents: { emit(type: string, client: HippoClient, payload: unknown): void };
}
