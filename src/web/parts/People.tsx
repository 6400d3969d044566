import { useState } from "preact/hooks";
import { Avatar } from "../art/Avatar.tsx";
import { RolePicture } from "../art/RolePicture.tsx";
import { roleName } from "../cards.ts";
import type { PlayingRole } from "../game.ts";
import type { InSession } from "../session/Session.ts";
import { groupsInLine, type Person } from "../session/view.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { Face } from "./Face.tsx";
import { Name } from "./Name.tsx";
import { PersonDialog } from "./PersonDialog.tsx";

/** A game with more seats than this shows one free seat at a time. */
const SEATS_ALWAYS_SHOWN = 4;
/** With more players than this, each is a line in a list. */
const MOST_LARGE_SEATS = 4;

/** The playing seats, full or free, and whoever else is here. The host can fill and empty them. */
export function People({ session, view }: InSession) {
  const { card } = session;
  const [opened, setOpened] = useState<string>();
  const openedPerson = view.people.find(({ name }) => name === opened);
  const leaving = ({ name }: Person) => (session.removals.of(name) ? " leaving" : "");
  const buttonsFor = (person: Person) =>
    view.mayHost &&
    person.name !== view.me?.name && (
      <span class="host-buttons">
        {!person.bot && (
          <Button
            once
            kind="round"
            sign="more"
            label={t("person.open", { name: person.name })}
            onPress={() => setOpened(person.name)}
          />
        )}
        <RemoveButton session={session} person={person} />
      </span>
    );

  const seatsOf = ([role, { seats, assists }]: [string, PlayingRole]) => {
    const seated = view.people.filter((person) => person.role === role);
    const length = Math.min(seats, Math.max(SEATS_ALWAYS_SHOWN, seated.length + 1));
    return Array.from({ length }, (_, index) => {
      const person = seated[index];
      return person ? (
        <li key={`${role} ${index}`} class={`seat${assists ? " assists" : ""}${leaving(person)}`}>
          <Face card={card} of={person} />
          <Name>{person.name}</Name>
          <small>{roleName(card, role)}</small>
          {buttonsFor(person)}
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
              once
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
  const awaited = ({ name }: Person) => view.line.find((entry) => entry.name === name)?.role;
  const others = [
    ...view.line.flatMap((entry) => view.people.filter(({ name }) => name === entry.name)),
    ...view.people.filter((person) => !awaited(person)),
  ].filter(({ role }) => role === "Spectator" || role === "pending");
  const standingOf = (person: Person) => {
    const role = awaited(person);
    if (role === undefined) return roleName(card, person.role);
    const group = groupsInLine(view, card, role).findIndex((members) => members.includes(person)) + 1;
    return t("line.place", { group, role: roleName(card, role) });
  };

  return (
    <div class="people" role="group" tabIndex={0} aria-label={t("lobby.people")}>
      <ul class={view.players.length > MOST_LARGE_SEATS ? "seats many" : "seats"}>
        {Object.entries(card.roles)
          .sort(([, a], [, b]) => a.seats - b.seats)
          .map(seatsOf)}
      </ul>
      {others.length > 0 && (
        <ul class="onlookers" tabIndex={0} aria-label={t("lobby.others")}>
          {others.map((person) => (
            <li key={person.name} class={leaving(person)}>
              <Face card={card} of={person} />
              <span class="about">
                <Name>{person.name}</Name>
                <small>{standingOf(person)}</small>
              </span>
              {buttonsFor(person)}
            </li>
          ))}
        </ul>
      )}
      {openedPerson && view.mayHost && (
        <PersonDialog
          session={session}
          view={view}
          person={openedPerson}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}

/** A robot goes at once. A child stays in place for a few seconds, with Undo where the button was. */
function RemoveButton({ session, person: { name, bot } }: Pick<InSession, "session"> & { person: Person }) {
  const { removals } = session;
  const removal = removals.of(name);
  const remove = () => (bot ? session.send("REMOVE_PLAYER", { targetUserId: name }) : removals.begin(name));
  return removal ? (
    <Button
      once
      kind="round go"
      sign="undo"
      label={t("lobby.undo", { name })}
      disabled={!removal.mayUndo}
      onPress={() => removals.undo(name)}
    />
  ) : (
    <Button once kind="round remove" sign="cross" label={t("lobby.remove", { name })} onPress={remove} />
  );
}
