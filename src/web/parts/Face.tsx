import { Avatar } from "../art/Avatar.tsx";
import { Picture } from "../art/Picture.tsx";
import { PICTURES } from "../art/pictures.ts";
import { RolePicture } from "../art/RolePicture.tsx";
import type { GameCard } from "../game.ts";
import type { Person } from "../session/view.ts";
import { t } from "../texts.ts";
import { WordPicture } from "../words/WordPicture.tsx";

/** A person's picture, marked if they are pinned, are a bot or have dropped. */
export function Face({ card, of: person }: { card: GameCard; of: Person }) {
  const role = card.roles[person.role];
  return (
    <span class="face">
      {role && !role.assists ? (
        <Avatar card={card} color={person.color} face={person.face} />
      ) : person.role === "Spectator" ? (
        <WordPicture picture={person.face} />
      ) : (
        <RolePicture card={card} role={person.role} />
      )}
      {person.pinned && <Picture src={PICTURES.pin} label={t("person.pinned")} kind="badge pin" />}
      {person.bot && <Picture src={PICTURES.robot} label={t("bot")} kind="badge" />}
      {!person.connected && <Picture src={PICTURES.asleep} label={t("away")} kind="badge" />}
    </span>
  );
}
