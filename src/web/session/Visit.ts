import { effect, signal } from "@preact/signals";
import { isCode, normalizeCode } from "../../protocol/codes.ts";
import type { ErrorCode } from "../../protocol/errors.ts";
import { currentPath, urlOf } from "../base.ts";
import type { GameCard, GameScreens } from "../game.ts";
import { loadOnDemand } from "../loading/loadOnDemand.ts";
import { t } from "../texts.ts";
import { classKey } from "./classKey.ts";
import { askClassLink, ownLink, rememberFollowedLink, replaceClassLink } from "./classLink.ts";
import { newSeat, SavedSeats, type Seat } from "./seats.ts";
import { isSecret } from "./secrets.ts";
import { Session } from "./Session.ts";
import { SESSION_ENDINGS } from "./noSeat.ts";

const ASK_LINK_MS = 3000;

/** The code in what was typed, if it has a code's shape. */
export function readCode(typed: string): string | undefined {
  const code = normalizeCode(typed.replace(/\s/g, ""));
  return isCode(code) ? code : undefined;
}

/** Where this tab is: at home, or in a session. The address bar follows, so that a reload lands in the same place. */
export class Visit {
  readonly place = signal<Session | "home" | "looking" | "bad-link" | "waiting" | "old-link">("home");
  readonly savedSeats = new SavedSeats();
  /** The token of the class link by which this tab came. */
  #classLink?: string;
  #linkTimer?: number;

  constructor(private readonly onRefusal: (code: ErrorCode) => void) {
    const [kind, linked = ""] = currentPath().split("/");
    const code = readCode(linked.replaceAll("%20", ""));
    if (kind === "class") this.followClassLink(linked);
    else if (code) void this.join(code);
    else if (linked) this.place.value = "bad-link";

    const show = (path: string) => history.replaceState(null, "", urlOf(path));
    effect(() => {
      const place = this.place.value;
      if (this.#classLink) show(`class/${this.#classLink}`);
      else if (place === "home") show("");
      else if (place instanceof Session && place.online.value) show(`join/${place.seat.code}`);
    });
    addEventListener("pagehide", () => this.#session?.suspend());
    addEventListener("pageshow", () => this.#session?.resume());
  }

  get #session(): Session | undefined {
    const place = this.place.peek();
    return place instanceof Session ? place : undefined;
  }

  async join(code: string): Promise<void> {
    this.place.value = "looking";
    const seat = await this.savedSeats.find(code);
    if (this.place.peek() === "looking") this.sit(seat ?? newSeat(code, "pending"), seat !== undefined);
  }

  /** Leads to the class's newest session, and on to the next when that one ends or its teacher has opened another. */
  followClassLink(token: string): void {
    if (!isSecret(token)) {
      this.place.value = "old-link";
      return;
    }
    // An app that is installed from here must open this link, and a manifest would have it open the home screen.
    document.querySelector("link[rel=manifest]")?.remove();
    this.#classLink = token;
    this.place.value = "waiting";
    const ask = () => void this.#askLink(token).catch(() => undefined);
    this.#linkTimer = window.setInterval(ask, ASK_LINK_MS);
    ask();
  }

  /** Whether the class link has no session to offer now, as the last one has ended. */
  get waitsForClass(): boolean {
    const place = this.place.value;
    const reason = place instanceof Session ? place.noSeat.value : undefined;
    return place === "waiting" || (!!this.#classLink && SESSION_ENDINGS.some((ending) => ending === reason));
  }

  /** Whether there is no point in asking the link. A child who was removed is still in the next lesson. */
  #isSettled(): boolean {
    const teacherIsHere = this.#session?.view.peek()?.teacherIsHere ?? true;
    const reason = this.#session?.noSeat.peek();
    return !this.waitsForClass && (reason ? reason !== "removed" : teacherIsHere);
  }

  async #askLink(token: string): Promise<void> {
    if (this.#isSettled()) return;
    const { known, code } = await askClassLink(token);
    if (token !== this.#classLink || this.#isSettled()) return;
    rememberFollowedLink(known ? token : undefined);
    if (!known && this.waitsForClass) this.place.value = "old-link";
    if (!code || (code === this.#session?.seat.code && !this.waitsForClass)) return;
    this.#session?.leave();
    await this.join(code);
  }

  /** Opens a session of the teacher's class, or with `code` takes the teacher's seat in one. */
  host(card: GameCard, code = ""): void {
    classKey();
    if (!ownLink.find()) replaceClassLink().catch(() => undefined);
    this.sit({ ...newSeat(code, "Presenter", t("roles.Presenter")), game: card.id }, false);
  }

  practise(card: GameCard, role: string): void {
    this.sit({ ...newSeat("", role), game: card.id, practice: true }, false);
  }

  sit(seat: Seat, returning: boolean): void {
    const session = new Session(seat, returning, this.savedSeats, this.onRefusal);
    this.place.value = session;
    if (seat.code !== "" || !seat.practice) return;

    const stopWaiting = session.online.subscribe((online) => {
      if (!online) return;
      stopWaiting();
      for (const role of session.card.roles[seat.role]?.practiceBots ?? []) session.send("ADD_BOT", { role });
      // A game that needs something first opens in its lobby, which says what.
      const start = ({ screens }: { screens: GameScreens }) => {
        if (!screens.whyNotStart) session.send("START_GAME", {});
      };
      // The clock must not run before the child can see the game. The session reports a failed load.
      loadOnDemand(session.card.loadScreens).then(start, () => undefined);
    });
  }

  goHome(): void {
    this.#session?.leave();
    clearInterval(this.#linkTimer);
    this.#classLink = undefined;
    this.place.value = "home";
  }
}
