import { useState } from "preact/hooks";
import { AccessPanel } from "../access/AccessPanel.tsx";
import { LanguageChoice } from "../access/LanguageChoice.tsx";
import { Avatar } from "../art/Avatar.tsx";
import { PICTURES } from "../art/pictures.ts";
import { FIRST_GAME } from "../cards.ts";
import { mediaSignal } from "../mediaSignal.ts";
import { hasClassKey } from "../session/classKey.ts";
import type { Session } from "../session/Session.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { ClassSettings } from "./ClassSettings.tsx";
import { Dialog } from "./Dialog.tsx";
import { DialogButton } from "./DialogButton.tsx";
import { TalkerButton } from "./wordButtons.tsx";

const isNarrow = mediaSignal("(max-width: 48rem)");

interface Props {
  session?: Session;
  atHome: boolean;
  /** Absent while that screen is open. */
  onMyClass?: () => void;
  onLeave: () => void;
}

/** The top of every screen. */
export function Bar({ session, atHome, onMyClass, onLeave }: Props) {
  const [leaving, setLeaving] = useState(false);
  const view = session?.noSeat.value ? undefined : session?.view.value;
  const card = session?.card ?? FIRST_GAME;
  const runsOwnRound = view?.mayHost && view.phase === "playing" && view.me?.role !== "Presenter";
  const role = view?.me?.role ?? "pending";
  const teaches = role === "Presenter";
  const keepsClass = (atHome || teaches) && hasClassKey();

  return (
    <header class={teaches ? "bar crowded" : "bar"}>
      {view && (
        <p class="brand">
          <Avatar card={card} color={view.me?.color || "purple"} face={view.me?.face} />
          <span class="wide-only">{card.name()}</span>
          <span class="chip">
            <span class="wide-only">{t("bar.code")}</span> <b translate={false}>{session?.seat.code}</b>
          </span>
        </p>
      )}
      <nav aria-label={t("bar.label")}>
        {runsOwnRound && (
          <Button once sign="pause" onPress={() => session?.send("PAUSE_GAME", {})}>
            <span class="wide-only">{t("round.pause")}</span>
          </Button>
        )}
        {teaches && (
          <Button
            once
            kind="picture-only"
            picture={view?.muted ? PICTURES.silence : PICTURES.sound}
            label={t("class.mute")}
            pressed={view?.muted}
            onPress={() => session?.send("SET_CLASSROOM", { muted: !view?.muted })}
          />
        )}
        {onMyClass && keepsClass && !view?.inRound && (
          <Button once picture={PICTURES.chart} onPress={onMyClass}>
            <span class="wide-only">{t("class.mine")}</span>
          </Button>
        )}
        {(teaches || keepsClass) && (
          <DialogButton title={t("class.title")} picture={PICTURES.link}>
            <ClassSettings session={session} />
          </DialogButton>
        )}
        {role === "pending" && (
          <DialogButton title={t("access.language")} picture={PICTURES.globe}>
            <LanguageChoice />
          </DialogButton>
        )}
        {(teaches || role === "Spectator") && <FullScreenButton />}
        <DialogButton title={t("access.title")} picture={PICTURES.access}>
          <AccessPanel card={card}>
            {session && view && !teaches && <TalkerButton session={session} />}
          </AccessPanel>
        </DialogButton>
        {view && (
          <Button once picture={PICTURES.door} onPress={() => setLeaving(true)}>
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
          {teaches && <p>{view?.hasClass ? t("bar.leaveClass") : t("bar.leaveAsHost")}</p>}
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

function FullScreenButton() {
  // A phone's bar has no room for it.
  if (!document.fullscreenEnabled || isNarrow.value) return null;
  const toggle = () => {
    const changing = document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen();
    changing.catch(() => undefined);
  };
  return <Button once kind="picture-only" sign="enlarge" label={t("bar.fullScreen")} onPress={toggle} />;
}
