import { PICTURES } from "../art/pictures.ts";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";
import { DialogButton } from "./DialogButton.tsx";
import { ChangeRoleButton, NextGroupButton, StartOrWait } from "./lobbyButtons.tsx";
import { OptionsPanel } from "./OptionsPanel.tsx";
import { People } from "./People.tsx";
import { WordsButton } from "./wordButtons.tsx";

/** What a player can do in the lobby. With no teacher, that includes running the session. */
export function BeforeRound({ session, view }: InSession) {
  return (
    <div class="before-round">
      <StartOrWait session={session} view={view} />
      <div class="buttons" data-aside>
        {view.mayHost && (
          <DialogButton title={t("options.title")} picture={PICTURES.options}>
            <OptionsPanel session={session} view={view} />
            <WordsButton session={session} view={view} />
            <People session={session} view={view} />
            <NextGroupButton session={session} view={view} />
          </DialogButton>
        )}
        <ChangeRoleButton session={session} />
      </div>
    </div>
  );
}
