import { Avatar } from "../art/Avatar.tsx";
import { RolePicture } from "../art/RolePicture.tsx";
import { roleName } from "../cards.ts";
import type { PlayingRole } from "../game.ts";
import type { InSession } from "../session/Session.ts";
import type { Person } from "../session/view.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { Face, Name } from "./Face.tsx";

/** A game with more seats than this shows one free seat at a time. */
const SEATS_ALWAYS_SHOWN = 4;

/** The playing seats, full or free, and whoever else is here. The host can fill and empty them. */
export function People({ session, view }: InSession) {
  const { card } = session;
  const remove = ({ name }: Person) =>
    view.mayHost &&
    name !== view.me?.name && (
      <Button
        kind="round remove"
        sign="cross"
        label={t("lobby.remove", { name })}
        onPress={() => session.send("REMOVE_PLAYER", { targetUserId: name })}
      />
    );

  const seatsOf = ([role, { seats, assists }]: [string, PlayingRole]) => {
    const seated = view.people.filter((person) => person.role === role);
    const length = Math.min(seats, Math.max(SEATS_ALWAYS_SHOWN, seated.length + 1));
    return Array.from({ length }, (_, index) => {
      const person = seated[index];
      return person ? (
        <li key={`${role} ${index}`} class={assists ? "seat assists" : "seat"}>
          <Face card={card} of={person} />
          <Name>{person.name}</Name>
          <small>{roleName(card, role)}</small>
          {remove(person)}
        </li>
      ) : (
        <li key={`${role} ${index}`} class="seat free">
          <span class="face">
            {assists ? <RolePicture card={card} role={role} /> : <Avatar card={card} color="" />}
          </span>
          <span class="name">{t("lobby.freeSeat")}</span>
          <small>{roleName(card, role)}</small>
          {view.mayHost && (
            <Button
              label={t("lobby.addBotAs", { role: roleName(card, role) })}
              onPress={() => session.send("ADD_BOT", { role })}
            >
              {t("lobby.addBot")}
            </Button>
          )}
        </li>
      );
    });
  };
  const others = view.people.filter(({ role }) => role === "Spectator" || role === "pending");

  return (
    <div class="people" role="group" aria-label={t("lobby.people")}>
      <ul class="seats">
        {Object.entries(card.roles)
          .sort(([, a], [, b]) => a.seats - b.seats)
          .map(seatsOf)}
      </ul>
      {others.length > 0 && (
        <ul class="onlookers" tabIndex={0} aria-label={t("lobby.others")}>
          {others.map((person) => (
            <li key={person.name}>
              <Face card={card} of={person} />
              <Name>{person.name}</Name>
              <small>{roleName(card, person.role)}</small>
              {remove(person)}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
