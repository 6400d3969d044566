import { CloseCode, ErrorCode, Room, ServerError } from "@colyseus/core";
import { z } from "zod";
import { awaitConfirmation } from "../door/oldSdks.ts";
import { joinOptions } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { parse, parseCommand, unknownType } from "../protocol/parse.ts";
import { announcementOf } from "../session/announcements.ts";
import type { Seat } from "../session/Seat.ts";
import type { Session } from "../session/Session.ts";
import { isHost } from "../session/permissions.ts";
import type { SessionEvent } from "../session/events.ts";
import { asAnyGame, type Game, type GameTypes } from "../session/Game.ts";
import { STEP_MS } from "../protocol/bounds.ts";
import { seatKeyOf } from "../store/seatKey.ts";
import { ColyseusLink, type GameClient } from "./ColyseusLink.ts";
import type { StopReason } from "./Link.ts";
import { listingOf, type Listing } from "./listing.ts";
import { LiveSession } from "./LiveSession.ts";
import { FromServer, standaloneParts, type RoomParts } from "./RoomParts.ts";
import { StateSync } from "./StateSync.ts";

/** How often a sleeping room looks at its time-outs of minutes and hours. */
const DOZE_MS = 5000;

/** The session checks the role: somebody who has missed a switch of game may ask for one of the game before. */
const anyJoin = joinOptions([]).extend({ role: z.string().default("pending") });

const digest = (secret: string | undefined) => secret && seatKeyOf(secret);

export type GameRoomClass = (new () => Room) & { game: Pick<Game, "name" | "roles"> };

/** Colyseus's lifecycle and the clock, for any game. A game's room extends it, and gives its `game` and `state`. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the rule overlooks the base class
export abstract class GameRoom<T extends GameTypes = GameTypes> extends Room<{
  state: T["state"];
  metadata: Listing;
  client: GameClient;
}> {
  static readonly game: Pick<Game, "name" | "roles">;

  abstract override state: T["state"];

  /** The rules say when a session ends, not the number of Colyseus clients. */
  override autoDispose = false;

  #parts!: RoomParts;
  #live!: LiveSession;
  readonly #sync = new StateSync(this.clients, (client) => this.#viewOf(client));
  /** By Colyseus's `sessionId`, which lasts through a reconnection. */
  readonly #links = new Map<string, ColyseusLink>();
  #listingIsStale = false;
  #suspension: Promise<void> | undefined;

  /** `options` may hold those of `SET_OPTIONS`, such as `roundSeconds`, which the session then starts with. */
  override async onCreate(options: Record<string, unknown> = {}): Promise<void> {
    const game = asAnyGame((this.constructor as GameRoomClass).game);
    // Payloads are checked by us: Colyseus's `validate` would disconnect the sender of a bad one.
    for (const type of Object.keys(game.messages)) {
      this.onMessage(type, (client: GameClient, payload) => this.#receive(client, type, payload));
    }
    this.onMessage("*", (client: GameClient, type) =>
      this.#links.get(client.sessionId)?.refuse(unknownType(type)),
    );

    const ownParts = options.fromServer instanceof FromServer ? options.fromServer.parts : undefined;
    this.#parts = ownParts ?? (await standaloneParts((step) => this.setFixedTimestep(step, 1000 / STEP_MS)));
    const live = (this.#live = new LiveSession(game, this.state, this.#parts, options));
    this.roomId = live.code;
    this.metadata = listingOf(live.session);
    await this.setPrivate(true);

    // In our own server one timer steps all rooms, and the room's own is needed only while it sleeps.
    if (ownParts) this.setTimestep(() => live.clock.doze(), DOZE_MS);
    // Each step sends its own patch.
    this.patchRate = null;
    live.watch({
      onEvent: this.#onEvent,
      onStep: this.#onStep,
      onSwitch: this.#onSwitch,
      onStop: this.#onStop,
    });
    this.#parts.onOpen?.(live);
  }

  override async onJoin(client: GameClient, options: unknown): Promise<void> {
    const { toRefusal } = this.#parts;
    const { seatLinks, session } = this.#live;
    const link = new ColyseusLink(client, toRefusal);
    const earlierSeats = [...session.seats];
    this.#links.set(client.sessionId, link);
    try {
      const { seatToken, classKey, talkerKey, ...wish } = parse(anyJoin, options, "join");
      const digests = { key: digest(seatToken), classKey: digest(classKey), talkerKey: digest(talkerKey) };
      await seatLinks.admit(link, { ...wish, ...digests });
      const seat = seatLinks.seatOf(link);
      if (!seat) return;
      // A seat that somebody has played in is theirs, though they drop while they return to it.
      awaitConfirmation(client, () => (earlierSeats.includes(seat) ? undefined : seatLinks.leave(link)));
      if (seat.userId !== wish.userId) client.send("RENAMED", { userId: seat.userId });
    } catch (error) {
      throw new ServerError(ErrorCode.APPLICATION_ERROR, toRefusal(error).text);
    }
  }

  override onDrop(client: GameClient): void {
    const link = this.#links.get(client.sessionId);
    if (!link) return;
    const { seatLinks } = this.#live;
    seatLinks.drop(link, { mayReturn: true });
    // The rules count the seat's time, and dismiss the link when it is up.
    if (seatLinks.seatOf(link)) link.awaitReconnection(this.allowReconnection(client, "manual"));
  }

  override onReconnect(client: GameClient): void {
    const link = this.#links.get(client.sessionId);
    if (!link) return;
    link.use(client);
    this.#live.seatLinks.reconnect(link);
    // The host may have renamed them while they were away.
    const seat = this.#seatOf(client);
    if (seat?.formerNames.length) client.send("RENAMED", { userId: seat.userId });
  }

  override onLeave(client: GameClient, code?: number): void {
    const link = this.#links.get(client.sessionId);
    if (!link) return;
    this.#links.delete(client.sessionId);
    if (code === CloseCode.CONSENTED) this.#live.seatLinks.leave(link);
    else this.#live.seatLinks.drop(link, { mayReturn: false });
  }

  override onBeforeShutdown(): void {
    this.#suspension = this.#live.suspend();
  }

  override async onDispose(): Promise<void> {
    await this.#suspension;
  }

  /** With this hook, a throw ends neither the process nor the room. A refused join has been counted already. */
  override onUncaughtException(error: Error, hook: string): void {
    if (hook !== "onCreate" && hook !== "onJoin") this.#parts.toRefusal(error);
  }

  /** Ends the session for everyone, old pages too. The monitor calls it. */
  override async disconnect(): Promise<void> {
    this.#live.close("removed");
    await super.disconnect();
  }

  /** Whether this is the digest of a host's seat token. Other processes call it. */
  isHostKey(key: string): boolean {
    const { session } = this.#live;
    return session.people.some((seat) => seat.key === key && isHost(session, seat));
  }

  /** Takes a child's name out of the session, and says whether that has been saved. Other processes call it. */
  eraseName(userId: string): Promise<boolean> {
    return this.#live.erase(userId);
  }

  /** Colyseus calls it when the state is set. */
  override setSerializer(): void {
    super.setSerializer(this.#sync);
  }

  #receive(client: GameClient, type: string, payload: unknown): void {
    const link = this.#links.get(client.sessionId);
    if (!link) return;
    const live = this.#live;
    try {
      const seat = live.seatLinks.seatOf(link);
      if (!seat) throw new Refusal("FORBIDDEN", "This connection no longer has a seat");
      live.act(seat, parseCommand(live.session.game.messages, type, payload));
    } catch (error) {
      link.refuse(error);
    }
  }

  #seatOf({ sessionId }: { sessionId: string }): Seat | undefined {
    const link = this.#links.get(sessionId);
    return link && this.#live.seatLinks.seatOf(link);
  }

  #viewOf(client: { sessionId: string }) {
    const { session } = this.#live;
    const seat = this.#seatOf(client);
    return (seat && session.game.viewOf?.(session, seat)) ?? [];
  }

  readonly #onEvent = (event: SessionEvent): void => {
    this.#listingIsStale = true;
    if (this.clients.length === 0) return;
    if (event.type === "renamed") {
      const { userId } = event.seat;
      const client = this.clients.find((client) => this.#seatOf(client) === event.seat);
      client?.send("RENAMED", { userId }, { afterNextPatch: true });
    }
    const announcement = announcementOf(event, this.#live.session);
    if (announcement)
      (this as Room).broadcast(announcement.type, announcement.payload, { afterNextPatch: true });
  };

  readonly #onStep = (): boolean => {
    const { game, round, state } = this.#live.session;
    if (round && state.phase === "playing" && !state.timer.standing && game.holdsPatch?.(round)) return true;
    // With no Colyseus client a patch only clears the encoder's changes, which can wait for the next event.
    if (this.clients.length > 0 || this.#listingIsStale) this.broadcastPatch();
    if (this.#listingIsStale) this.setMetadata(listingOf(this.#live.session)).catch(this.#parts.toRefusal);
    this.#listingIsStale = false;
    return this.#sync.hasStragglers;
  };

  readonly #onSwitch = (next: Session): void => {
    for (const client of this.clients) {
      const seat = next.seatNamed(this.#seatOf(client)?.userId ?? "");
      if (seat) client.send("GAME_SWITCHED", { game: next.game.name, role: seat.role });
    }
  };

  readonly #onStop = (why: StopReason): void => {
    void super.disconnect(why === "closed" ? CloseCode.CONSENTED : CloseCode.SERVER_SHUTDOWN);
  };
}
