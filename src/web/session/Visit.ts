import { effect, signal } from "@preact/signals";
import { isCode, normalizeCode } from "../../protocol/codes.ts";
import type { ErrorCode } from "../../protocol/errors.ts";
import type { GameCard, GameScreens } from "../game.ts";
import { loadOnDemand } from "../loading/loadOnDemand.ts";
import { t } from "../texts.ts";
import { newSeat, SeatShelf, type Seat } from "./seats.ts";
import { Session } from "./Session.ts";

/** The code in what was typed, if it has a code's shape. */
export function readCode(typed: string): string | undefined {
  const code = normalizeCode(typed.replace(/\s/g, ""));
  return isCode(code) ? code : undefined;
}

/** Where this tab is: at home, or in a session. The address bar follows, so that a reload lands in the same place. */
export class Visit {
  readonly place = signal<Session | "home" | "looking" | "bad-link">("home");
  readonly shelf = new SeatShelf();

  constructor(private readonly onRefusal: (code: ErrorCode) => void) {
    const linked = /^\/join\/([^/]*)/.exec(location.pathname)?.[1];
    const code = linked && readCode(linked.replaceAll("%20", ""));
    if (code) void this.join(code);
    else if (linked) this.place.value = "bad-link";

    effect(() => {
      const place = this.place.value;
      if (place === "home") history.replaceState(null, "", "/");
      if (place instanceof Session && place.online.value)
        history.replaceState(null, "", `/join/${place.seat.code}`);
    });
  }

  async join(code: string): Promise<void> {
    this.place.value = "looking";
    const seat = await this.shelf.find(code);
    if (this.place.peek() === "looking") this.sit(seat ?? newSeat(code, "pending"), seat !== undefined);
  }

  host(card: GameCard): void {
    this.sit({ ...newSeat("", "Presenter", t("roles.Presenter")), game: card.id }, false);
  }

  practise(card: GameCard, role: string): void {
    this.sit({ ...newSeat("", role), game: card.id, practice: true }, false);
  }

  sit(seat: Seat, returning: boolean): void {
    const session = new Session(seat, returning, this.shelf, this.onRefusal);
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
    const place = this.place.peek();
    if (place instanceof Session) place.leave();
    this.place.value = "home";
  }
}
