import { useState } from "preact/hooks";
import { AccessPanel } from "../access/AccessPanel.tsx";
import { Hippo } from "../art/Hippo.tsx";
import { PICTURES } from "../art/pictures.ts";
import type { Session } from "../session/Session.ts";
import { words } from "../words.ts";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";
import { DialogButton } from "./DialogButton.tsx";

/** The top of every screen. */
export function Bar({ session, onLeave }: { session?: Session; onLeave: () => void }) {
  const [leaving, setLeaving] = useState(false);
  const view = session?.trouble.value ? undefined : session?.view.value;
  const runsOwnRound = view?.mayHost && view.phase === "playing" && view.me?.role !== "Presenter";

  return (
    <header class="bar">
      {view && (
        <p class="brand">
          <Hippo color={view.me?.color || "purple"} />
          <span class="wide-only">{words.title}</span>
          <span class="chip">
            <span class="wide-only">{words.bar.code}</span> <b>{session?.seat.code}</b>
          </span>
        </p>
      )}
      <nav aria-label={words.bar.label}>
        {runsOwnRound && (
          <Button sign="pause" onPress={() => session?.send("PAUSE_GAME", {})}>
            <span class="wide-only">{words.round.pause}</span>
          </Button>
        )}
        <DialogButton title={words.access.title} picture={PICTURES.access}>
          <AccessPanel />
        </DialogButton>
        {view && (
          <Button picture={PICTURES.door} onPress={() => setLeaving(true)}>
            <span class="wide-only">{words.bar.leave}</span>
          </Button>
        )}
      </nav>
      {leaving && (
        <Dialog
          kind="small"
          title={words.bar.leaveTitle}
          closeLabel={words.bar.stay}
          onClose={() => setLeaving(false)}
        >
          {view?.me?.role === "Presenter" && <p>{words.bar.leaveAsHost}</p>}
          <Button
            picture={PICTURES.door}
            onPress={() => {
              setLeaving(false);
              onLeave();
            }}
          >
            {words.bar.leave}
          </Button>
        </Dialog>
      )}
    </header>
  );
}
