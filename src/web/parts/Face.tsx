import { Avatar } from "../art/Avatar.tsx";
import { Picture } from "../art/Picture.tsx";
import { PICTURES } from "../art/pictures.ts";
import { RolePicture } from "../art/RolePicture.tsx";
import type { GameCard } from "../game.ts";
import type { Person } from "../session/view.ts";
import { t } from "../texts.ts";

/** A person's picture, marked if they are a bot or have dropped. */
export function Face({ card, of: person }: { card: GameCard; of: Person }) {
  const role = card.roles[person.role];
  return (
    <span class="face">
      {role && !role.assists ? (
        <Avatar card={card} color={person.color} face={person.face} />
      ) : (
        <RolePicture card={card} role={person.role} />
      )}
      {person.bot && <Picture src={PICTURES.robot} label={t("bot")} kind="badge" />}
      {!person.connected && <Picture src={PICTURES.asleep} label={t("away")} kind="badge" />}
    </span>
  );
}

/** A name may be long, and may run from right to left. */
export function Name({ children }: { children: string }) {
  return <bdi class="name">{children}</bdi>;
}
