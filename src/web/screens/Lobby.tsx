import { ChangeRoleButton, StartButton } from "../parts/BeforeRound.tsx";
import { Invitation } from "../parts/Invitation.tsx";
import { OptionsPanel } from "../parts/OptionsPanel.tsx";
import { People } from "../parts/People.tsx";
import { Screen } from "../parts/Screen.tsx";
import type { InSession } from "../session/Session.ts";
import { words } from "../words.ts";

/** The projector before a round, for the presenter and for spectators. */
export function Lobby({ session, view }: InSession) {
  return (
    <Screen kind="lobby" title={words.lobby.title} quietTitle>
      <Invitation code={session.seat.code} />
      <section class="card who">
        <h2>{words.lobby.people}</h2>
        <People session={session} view={view} />
      </section>
      <section class="card setup" aria-label={words.options.title}>
        {view.mayHost && <OptionsPanel session={session} view={view} />}
        <div class="start">
          {view.mayHost ? <StartButton session={session} view={view} /> : <p>{words.lobby.waiting}</p>}
          {view.mayHost && view.hippos.length === 0 && <p class="hint">{words.lobby.needsHippo}</p>}
          {view.me?.role === "Spectator" && <ChangeRoleButton session={session} />}
        </div>
      </section>
    </Screen>
  );
}
