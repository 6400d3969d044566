import { Picture } from "../art/Picture.tsx";
import { PICTURES } from "../art/pictures.ts";
import { wordingOf } from "../cards.ts";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { GameChoice } from "./GameChoice.tsx";

export function whyNotStart({ session: { card, screens }, view }: InSession): string | undefined {
  if (view.players.length === 0) return wordingOf(card, "lobby.needsPlayer");
  return screens?.whyNotStart?.(view);
}

/** Start for the host. Everybody else reads what they are waiting for. */
export function StartOrWait({ session, view }: InSession) {
  if (!view.mayHost) return view.teacherIsHere ? <p>{t("lobby.waiting")}</p> : <WaitingForTeacher />;
  return (
    <Button
      once
      kind="go big"
      sign="play"
      disabled={whyNotStart({ session, view }) !== undefined}
      onPress={() => session.send("START_GAME", {})}
    >
      {t("lobby.start")}
    </Button>
  );
}

export function WaitingForTeacher() {
  return (
    <p class="no-teacher">
      <Picture src={PICTURES.waiting} />
      {t("class.waiting")}
    </p>
  );
}

/** Seats those whose turn it is, and leads to the lobby, where they get ready. Nothing, while nobody waits. */
export function NextGroupButton({ session, view }: InSession) {
  if (!view.mayHost || view.line.length === 0) return null;
  const seatNextGroup = () => {
    session.removals.finishAll();
    session.send("NEXT_GROUP", {});
    if (view.phase === "over") session.send("RESET_GAME", {});
  };
  return (
    <Button once kind={view.phase === "over" ? "go big" : "big"} sign="swap" onPress={seatNextGroup}>
      {t("line.nextGroup")}
    </Button>
  );
}

/** Another game under the same code. Every page follows by itself. */
export function SwitchGame({ session }: Pick<InSession, "session">) {
  return (
    <GameChoice chosen={session.card} onChoose={({ id }) => session.send("SWITCH_GAME", { game: id })} />
  );
}

export function ChangeRoleButton({ session }: Pick<InSession, "session">) {
  return (
    <Button once sign="left" onPress={() => session.send("PLAYER_JOIN", { role: "pending" })}>
      {t("lobby.change")}
    </Button>
  );
}
