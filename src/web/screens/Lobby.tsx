import { Invitation } from "../parts/Invitation.tsx";
import {
  ChangeRoleButton,
  SwitchGame,
  NextGroupButton,
  StartOrWait,
  whyNotStart,
} from "../parts/lobbyButtons.tsx";
import { OptionsPanel } from "../parts/OptionsPanel.tsx";
import { People } from "../parts/People.tsx";
import { Screen } from "../parts/Screen.tsx";
import { WordsButton } from "../parts/wordButtons.tsx";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";

/** The projector before a round, for the presenter and for spectators. */
export function Lobby({ session, view }: InSession) {
  const missing = whyNotStart({ session, view });
  return (
    <Screen kind="lobby" title={t("lobby.title")} quietTitle>
      <Invitation code={session.seat.code} />
      <section class="card who">
        <h2>{t("lobby.people")}</h2>
        <People session={session} view={view} />
      </section>
      <section class="card setup" aria-label={t("options.title")}>
        {view.mayHost && <SwitchGame session={session} />}
        {view.mayHost && <OptionsPanel session={session} view={view} />}
        {view.mayHost && <WordsButton session={session} view={view} />}
        <div class="start">
          <NextGroupButton session={session} view={view} />
          <StartOrWait session={session} view={view} />
          {view.mayHost && missing && <p class="hint">{missing}</p>}
          {view.me?.role === "Spectator" && (
            <div data-aside>
              <ChangeRoleButton session={session} />
            </div>
          )}
        </div>
      </section>
    </Screen>
  );
}
