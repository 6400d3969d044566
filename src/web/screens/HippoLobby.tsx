import { Hippo } from "../art/Hippo.tsx";
import { BeforeRound } from "../parts/BeforeRound.tsx";
import { Face, Name } from "../parts/Face.tsx";
import { Screen } from "../parts/Screen.tsx";
import type { InSession } from "../session/Session.ts";
import { words } from "../words.ts";

export function HippoLobby({ session, view }: InSession) {
  const friends = [view.picker ?? [], view.hippos].flat().filter((person) => person !== view.me);
  return (
    <Screen kind="centred hippo-lobby" title={words.lobby.hello(session.seat.userId)}>
      <div class="portrait">
        <Hippo color={view.me?.color ?? ""} />
      </div>
      <p>{words.lobby.steerHint}</p>
      {friends.length > 0 && (
        <ul class="onlookers" aria-label={words.lobby.people}>
          {friends.map((friend) => (
            <li key={friend.name}>
              <Face of={friend} />
              <Name>{friend.name}</Name>
            </li>
          ))}
        </ul>
      )}
      <BeforeRound session={session} view={view} />
    </Screen>
  );
}
