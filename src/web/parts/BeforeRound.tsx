import { PICTURES } from "../art/pictures.ts";
import type { InSession } from "../session/Session.ts";
import { words } from "../words.ts";
import { Button } from "./Button.tsx";
import { DialogButton } from "./DialogButton.tsx";
import { OptionsPanel } from "./OptionsPanel.tsx";
import { People } from "./People.tsx";

export function StartButton({ session, view }: InSession) {
  return (
    <Button
      kind="go big"
      sign="play"
      disabled={view.hippos.length === 0}
      onPress={() => session.send("START_GAME", {})}
    >
      {words.lobby.start}
    </Button>
  );
}

export function ChangeRoleButton({ session }: Pick<InSession, "session">) {
  return (
    <Button sign="left" onPress={() => session.send("PLAYER_JOIN", { role: "pending" })}>
      {words.lobby.change}
    </Button>
  );
}

/** What a player can do in the lobby. With no teacher, that includes running the session. */
export function BeforeRound({ session, view }: InSession) {
  return (
    <div class="before-round">
      {view.mayHost ? <StartButton session={session} view={view} /> : <p>{words.lobby.waiting}</p>}
      <div class="buttons">
        {view.mayHost && (
          <DialogButton title={words.options.title} picture={PICTURES.options}>
            <OptionsPanel session={session} view={view} />
            <People session={session} view={view} />
          </DialogButton>
        )}
        <ChangeRoleButton session={session} />
      </div>
    </div>
  );
}
