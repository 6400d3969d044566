import { useState } from "preact/hooks";
import { AccessPanel } from "../access/AccessPanel.tsx";
import { Avatar } from "../art/Avatar.tsx";
import { PICTURES } from "../art/pictures.ts";
import { FIRST_GAME } from "../cards.ts";
import type { Session } from "../session/Session.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";
import { DialogButton } from "./DialogButton.tsx";

/** The top of every screen. */
export function Bar({ session, onLeave }: { session?: Session; onLeave: () => void }) {
  const [leaving, setLeaving] = useState(false);
  const view = session?.trouble.value ? undefined : session?.view.value;
  const card = session?.card ?? FIRST_GAME;
  const runsOwnRound = view?.mayHost && view.phase === "playing" && view.me?.role !== "Presenter";

  return (
    <header class="bar">
      {view && (
        <p class="brand">
          <Avatar card={card} color={view.me?.color || "purple"} face={view.me?.face} />
          <span class="wide-only">{card.name()}</span>
          <span class="chip">
            <span class="wide-only">{t("bar.code")}</span> <b>{session?.seat.code}</b>
          </span>
        </p>
      )}
      <nav aria-label={t("bar.label")}>
        {runsOwnRound && (
          <Button sign="pause" onPress={() => session?.send("PAUSE_GAME", {})}>
            <span class="wide-only">{t("round.pause")}</span>
          </Button>
        )}
        <DialogButton title={t("access.title")} picture={PICTURES.access}>
          <AccessPanel card={card} />
        </DialogButton>
        {view && (
          <Button picture={PICTURES.door} onPress={() => setLeaving(true)}>
            <span class="wide-only">{t("bar.leave")}</span>
          </Button>
        )}
      </nav>
      {leaving && (
        <Dialog
          kind="small"
          title={t("bar.leaveTitle")}
          closeLabel={t("bar.stay")}
          onClose={() => setLeaving(false)}
        >
          {view?.me?.role === "Presenter" && <p>{t("bar.leaveAsHost")}</p>}
          <Button
            picture={PICTURES.door}
            onPress={() => {
              setLeaving(false);
              onLeave();
            }}
          >
            {t("bar.leave")}
          </Button>
        </Dialog>
      )}
    </header>
  );
}
