import type { ComponentChildren } from "preact";
import { Avatar } from "../art/Avatar.tsx";
import { wordingOf } from "../cards.ts";
import { BeforeRound } from "../parts/BeforeRound.tsx";
import { Face } from "../parts/Face.tsx";
import { Name } from "../parts/Name.tsx";
import { Screen } from "../parts/Screen.tsx";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";

/** A game's own choices, as `children`, go above the shell's buttons. */
export function PlayerLobby({ session, view, children }: InSession & { children?: ComponentChildren }) {
  const { card } = session;
  const assistants = view.people.filter(({ role }) => card.roles[role]?.assists);
  const friends = [...assistants, ...view.players].filter(({ name }) => name !== view.me?.name);
  return (
    <Screen kind="centred player-lobby" title={t("lobby.hello", { name: session.seat.userId })}>
      <div class="portrait">
        <Avatar card={card} color={view.me?.color ?? ""} face={view.me?.face} />
      </div>
      <p>{wordingOf(card, "lobby.howToPlay")}</p>
      {friends.length > 0 && (
        <ul class="onlookers" aria-label={t("lobby.people")}>
          {friends.map((friend) => (
            <li key={friend.name}>
              <Face card={card} of={friend} />
              <Name>{friend.name}</Name>
            </li>
          ))}
        </ul>
      )}
      {children}
      <BeforeRound session={session} view={view} />
    </Screen>
  );
}
