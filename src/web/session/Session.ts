import { batch, signal } from "@preact/signals";
import type { SessionAnnouncements } from "../../protocol/announcements.ts";
import type { SessionCommands } from "../../protocol/commands.ts";
import type { ErrorCode } from "../../protocol/errors.ts";
import type { Color } from "../../protocol/vocabulary.ts";
import type { SessionState } from "../../session/state.ts";
import { findCard, FIRST_GAME } from "../cards.ts";
import type { GameCard, GameScreens } from "../game.ts";
import { loadOnDemand } from "../loading/loadOnDemand.ts";
import { backOff, connect, hangUp, watchForSilence, type GameRoom } from "./connect.ts";
import { Removals } from "./Removals.ts";
import { RoundClock } from "./RoundClock.ts";
import { offerName, rememberName, type Seat, type SavedSeats } from "./seats.ts";
import { SetUp } from "./SetUp.ts";
import { refusalCode, wasRemoved, type NoSeatReason } from "./noSeat.ts";
import { viewOf, type View } from "./view.ts";

/** What every screen inside a session is given. A game names its state, its messages and its view here. */
export interface InSession<
  State extends SessionState = SessionState,
  Commands = unknown,
  Messages = unknown,
  GameView = View,
> {
  session: { commands: Commands; messages: Messages } & Session<State>;
  view: GameView;
}

/** This page's seat in one session, over as many connections as it takes. */
export class Session<State extends SessionState = SessionState> {
  readonly view = signal<View | undefined>(undefined);
  readonly online = signal(false);
  /** True while the room makes way for that of another game. */
  readonly switching = signal(false);
  readonly failures = signal(0);
  /** Set once the page has no seat, and has stopped trying for one. */
  readonly noSeat = signal<NoSeatReason | undefined>(undefined);
  readonly clock = new RoundClock();
  readonly removals = new Removals((targetUserId) => {
    if (this.state.players.has(targetUserId)) this.sendWhenOnline("REMOVE_PLAYER", { targetUserId });
  });
  /** The live state. After a drop it stays as it was last heard. It is there once `view` is. */
  state!: State;
  /** The card of the game that is played, once `view` is there. */
  card = FIRST_GAME;
  /** The game's screens, once they have loaded. */
  screens?: GameScreens;
  /** The payloads of the messages to and from the room. They are types only, which `InSession` adds to. */
  declare readonly commands: SessionCommands;
  declare readonly messages: SessionAnnouncements;

  readonly #received = new EventTarget();
  readonly #setUp = new SetUp(this);
  readonly #namesRefused: string[] = [];
  #room?: GameRoom;
  #stopWatching?: () => void;
  /** What waits for the connection to return: the last message of each type, and every removal. */
  readonly #unsent = new Map<string, () => void>();
  /** True while the page lies in the back-forward cache. */
  #suspended = false;
  #connecting = false;
  #screensAskedFor?: GameCard;
  #viewJson = "";
  #ended = false;

  /** `returning` says that the seat has been sat in before. */
  constructor(
    public seat: Seat,
    private returning: boolean,
    private readonly savedSeats: SavedSeats,
    private readonly onRefusal: (code: ErrorCode) => void,
  ) {
    void this.#connect();
  }

  /** Calls `listener` with each message of this type from the room, until the returned function is called. */
  on<Type extends keyof this["messages"] & string>(
    type: Type,
    listener: (message: this["messages"][Type]) => void,
  ): () => void {
    const relay = (event: Event) => {
      listener((event as CustomEvent<this["messages"][Type]>).detail);
    };
    this.#received.addEventListener(type, relay);
    return () => {
      this.#received.removeEventListener(type, relay);
    };
  }

  send<Type extends keyof this["commands"] & string>(type: Type, payload: this["commands"][Type]): void {
    this.#room?.send<unknown>(type, payload);
    if (this.seat.role === "Presenter") this.#setUp.note(type, payload);
  }

  /** A choice may have cost a child a minute of scanning, so the last one waits out a lost connection. */
  sendWhenOnline<Type extends keyof this["commands"] & string>(
    type: Type,
    payload: this["commands"][Type],
  ): void {
    const about = type === "REMOVE_PLAYER" ? JSON.stringify(payload) : type;
    if (this.#room) this.send(type, payload);
    else this.#unsent.set(about, () => this.send(type, payload));
  }

  /** A new name, or the class key, takes a new connection. False if that is refused, and the seat is as it was. */
  async takeSeat(userId: string, role: string, color: Color | null): Promise<boolean> {
    const showsKey = role === "Presenter" && this.state.hasClass;
    if (userId === this.seat.userId && !showsKey) {
      this.#room?.send("PLAYER_JOIN", { role, color });
      return true;
    }
    try {
      const seat = { ...this.seat, userId, role, color };
      // Under the same name, the server would tell the old connection that it has been replaced.
      if (showsKey) await this.#detachRoom()?.leave();
      const room = await connect(seat);
      void this.#detachRoom()?.leave();
      this.seat = seat;
      this.#attachRoom(room);
      return true;
    } catch (error) {
      this.onRefusal(refusalCode(error) ?? "SERVER_UNAVAILABLE");
      if (!this.#room) this.#reconnect();
      return false;
    }
  }

  leave(): void {
    if (this.#ended) return;
    this.removals.finishAll();
    this.#ended = true;
    void this.#detachRoom()?.leave();
    this.savedSeats.forget(this.seat);
  }

  /** A page in the back-forward cache keeps its socket open, and would hold the seat as if the child were there. */
  suspend(): void {
    this.removals.finishAll();
    this.#suspended = true;
    const room = this.#detachRoom();
    if (room) hangUp(room);
  }

  resume(): void {
    if (!this.#suspended) return;
    this.#suspended = false;
    this.#reconnect();
  }

  async #connect(): Promise<void> {
    if (this.#connecting) return;
    this.#connecting = true;
    while (!this.#ended && !this.#suspended && !this.#room) {
      try {
        this.#attachRoom(await connect(this.seat));
      } catch (error) {
        if (wasRemoved(error)) this.#end("removed");
        else if (!this.#handleRefusal(refusalCode(error))) await backOff(this.failures.value++);
      }
    }
    this.#connecting = false;
  }

  /** Whether the refusal has been dealt with. If not, it is worth waiting and asking again. */
  #handleRefusal(code: ErrorCode | undefined): boolean {
    if (code === "NAME_TAKEN") {
      this.#namesRefused.push(this.seat.userId);
      this.seat = { ...this.seat, userId: offerName(this.#namesRefused) };
    } else if (code === "ROLE_FULL" && this.seat.role !== "pending") {
      this.seat = { ...this.seat, role: "pending", color: null };
      this.onRefusal(code);
    } else if (code === "INVALID_MESSAGE" && this.seat.role !== "pending" && this.seat.code !== "") {
      // The seat is gone, and its role went with a switch of game.
      this.seat = { ...this.seat, role: "pending", color: null };
    } else if (code === "SESSION_NOT_FOUND") this.#end(this.returning ? "gone" : "wrong-code");
    else if (code === "SESSION_FULL") this.#end("session-full");
    else if (code === "SERVER_FULL" && !this.returning) this.#end("server-full");
    else if (code === "FORBIDDEN" || code === "INVALID_MESSAGE") this.#end("refused");
    else return false;
    return true;
  }

  #attachRoom(room: GameRoom): void {
    if (this.#ended || this.#suspended) {
      if (this.#ended) void room.leave();
      else hangUp(room);
      return;
    }
    const isNew = this.seat.code === "";
    this.#room = room;
    this.state = room.state as State;
    this.returning = true;
    this.#changeSeat({ code: room.roomId });
    this.#followGame();

    room.onStateChange(this.#updateView);
    room.onLeave(this.#reconnect);
    this.#stopWatching = watchForSilence(room, this.#reconnect);
    room.onMessage("*", (type, detail: unknown) => {
      this.#received.dispatchEvent(new CustomEvent(String(type), { detail }));
    });
    room.onMessage("ERROR_MESSAGE", ({ code }: SessionAnnouncements["ERROR_MESSAGE"]) => {
      if (!this.#setUp.replaying) this.onRefusal(code);
    });
    room.onMessage("RENAMED", (renamed: SessionAnnouncements["RENAMED"]) => {
      this.#changeSeat(renamed);
      this.#updateView(room.state);
    });
    room.onMessage("GAME_SWITCHED", ({ role }: SessionAnnouncements["GAME_SWITCHED"]) => {
      this.switching.value = true;
      this.#changeSeat({ role });
      room.onStateChange.remove(this.#updateView);
    });
    room.onMessage("SESSION_CLOSED", ({ reason }: SessionAnnouncements["SESSION_CLOSED"]) => {
      this.#end(reason);
    });
    batch(() => {
      this.#updateView(room.state);
      this.failures.value = 0;
      if (this.seat.role === "Presenter" && (isNew || this.switching.value))
        this.#setUp.replay(isNew).catch(() => this.onRefusal("SERVER_UNAVAILABLE"));
      this.switching.value = false;
      this.online.value = true;
    });
    for (const send of this.#unsent.values()) send();
    this.#unsent.clear();
  }

  #changeSeat(changes: Partial<Seat>): void {
    this.seat = { ...this.seat, ...changes };
    this.savedSeats.keep(this.seat);
    if (!this.seat.practice && !["pending", "Presenter"].includes(this.seat.role))
      rememberName(this.seat.userId);
  }

  #followGame(): void {
    const card = findCard(this.state.game);
    if (!card) this.#end("not-loaded");
    if (!card || card === this.card) return;
    this.card = card;
    this.screens = this.#screensAskedFor = undefined;
    this.#viewJson = "";
  }

  /** The card is enough for joining, so a slow network brings that screen first. */
  loadScreens(): void {
    const { card } = this;
    if (this.#screensAskedFor === card) return;
    this.#screensAskedFor = card;
    loadOnDemand(card.loadScreens).then(
      ({ screens }) => {
        if (card !== this.card) return;
        this.screens = screens;
        this.#viewJson = "";
        this.#updateView(this.state);
      },
      () => this.#end("not-loaded"),
    );
  }

  readonly #updateView = (state: SessionState) => {
    if (this.#ended) return;
    this.clock.follow(state);
    const shared = viewOf(state, this.seat.userId, this.card);
    const view = this.screens?.viewOf?.(state, shared) ?? shared;
    const json = JSON.stringify(this.screens?.viewOf ? view : [view, state]);
    if (!view.me || json === this.#viewJson) return;
    this.#viewJson = json;

    const color = view.me.color || null;
    if (
      view.me.role !== this.seat.role ||
      color !== this.seat.color ||
      view.phase !== this.view.peek()?.phase
    ) {
      this.#changeSeat({ role: view.me.role, color });
    }
    this.view.value = view;
    if (view.me.role !== "pending") this.loadScreens();
    const options = view.mayHost && !view.inRound && this.#setUp.unsentOptions(this.card, view);
    if (options) this.#room?.send("SET_OPTIONS", options);
  };

  readonly #reconnect = () => {
    const room = this.#detachRoom();
    if (room) hangUp(room);
    this.clock.hold();
    this.online.value = false;
    void this.#connect();
  };

  #end(reason: NoSeatReason): void {
    if (this.#ended) return;
    this.#ended = true;
    const room = this.#detachRoom();
    if (room) hangUp(room);
    if (reason === "replaced") this.savedSeats.release();
    else if (reason !== "not-loaded") this.savedSeats.forget(this.seat);
    this.noSeat.value = reason;
  }

  #detachRoom(): GameRoom | undefined {
    const room = this.#room;
    this.#room = undefined;
    this.#stopWatching?.();
    room?.removeAllListeners();
    return room;
  }
}
