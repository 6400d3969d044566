import { PICTURES } from "../art/pictures.ts";
import { wordingOf } from "../cards.ts";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { DialogButton } from "./DialogButton.tsx";
import { OptionsPanel } from "./OptionsPanel.tsx";
import { People } from "./People.tsx";

export function whyNotStart({ session: { card, screens }, view }: InSession): string | undefined {
  if (view.players.length === 0) return wordingOf(card, "lobby.needsPlayer");
  return screens?.whyNotStart?.(view);
}

export function StartButton({ session, view }: InSession) {
  return (
    <Button
      kind="go big"
      sign="play"
      disabled={whyNotStart({ session, view }) !== undefined}
      onPress={() => session.send("START_GAME", {})}
    >
      {t("lobby.start")}
    </Button>
  );
}

export function ChangeRoleButton({ session }: Pick<InSession, "session">) {
  return (
    <Button sign="left" onPress={() => session.send("PLAYER_JOIN", { role: "pending" })}>
      {t("lobby.change")}
    </Button>
  );
}

/** What a player can do in the lobby. With no teacher, that includes running the session. */
export function BeforeRound({ session, view }: InSession) {
  return (
    <div class="before-round">
      {view.mayHost ? <StartButton session={session} view={view} /> : <p>{t("lobby.waiting")}</p>}
      <div class="buttons">
        {view.mayHost && (
          <DialogButton title={t("options.title")} picture={PICTURES.options}>
            <OptionsPanel session={session} view={view} />
            <People session={session} view={view} />
          </DialogButton>
        )}
        <ChangeRoleButton session={session} />
      </div>
    </div>
  );
}
