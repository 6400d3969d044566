import { SEATS_BY_ROLE } from "../../protocol/bounds.ts";
import { Hippo } from "../art/Hippo.tsx";
import { RolePicture } from "../art/RolePicture.tsx";
import type { InSession } from "../session/Session.ts";
import type { Person } from "../session/view.ts";
import type { PlayingRole } from "../session/Visit.ts";
import { words } from "../words.ts";
import { Button } from "./Button.tsx";
import { Face, Name } from "./Face.tsx";

/** The five playing seats, full or free, and whoever else is here. The host can fill and empty them. */
export function People({ session, view }: InSession) {
  const remove = ({ name }: Person) =>
    view.mayHost &&
    name !== view.me?.name && (
      <Button
        kind="round remove"
        sign="cross"
        label={words.lobby.remove(name)}
        onPress={() => session.send("REMOVE_PLAYER", { targetUserId: name })}
      />
    );

  const seats = (role: PlayingRole) => {
    const seated = view.people.filter((person) => person.role === role);
    return Array.from({ length: SEATS_BY_ROLE[role] }, (_, index) => {
      const person = seated[index];
      return person ? (
        <li key={`${role} ${index}`} class="seat">
          <Face of={person} />
          <Name>{person.name}</Name>
          <small>{words.roles[role]}</small>
          {remove(person)}
        </li>
      ) : (
        <li key={`${role} ${index}`} class="seat free">
          <span class="face">{role === "AAC User" ? <RolePicture of={role} /> : <Hippo color="" />}</span>
          <span class="name">{words.lobby.freeSeat}</span>
          <small>{words.roles[role]}</small>
          {view.mayHost && (
            <Button
              label={words.lobby.addBotAs(words.roles[role])}
              onPress={() => session.send("ADD_BOT", { role })}
            >
              {words.lobby.addBot}
            </Button>
          )}
        </li>
      );
    });
  };
  const others = view.people.filter(({ role }) => role === "Spectator" || role === "pending");

  return (
    <div class="people" role="group" aria-label={words.lobby.people}>
      <ul class="seats">
        {seats("AAC User")}
        {seats("Hippo Player")}
      </ul>
      {others.length > 0 && (
        <ul class="onlookers" tabIndex={0} aria-label={words.lobby.others}>
          {others.map((person) => (
            <li key={person.name}>
              <Face of={person} />
              <Name>{person.name}</Name>
              <small>{words.roles[person.role]}</small>
              {remove(person)}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
