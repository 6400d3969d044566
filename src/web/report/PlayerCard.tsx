import type { ComponentChildren } from "preact";
import type { Color } from "../../protocol/vocabulary.ts";
import { Avatar } from "../art/Avatar.tsx";
import { RolePicture } from "../art/RolePicture.tsx";
import type { GameCard } from "../game.ts";
import { StoredName } from "./StoredName.tsx";
import { t } from "./texts.ts";

interface Props {
  card: GameCard;
  player: { userId: string; role: string; color: Color | null; bot: boolean };
  children: ComponentChildren;
}

/** One child's part of a report. */
export function PlayerCard({ card, player, children }: Props) {
  return (
    <article class="sheet-card">
      <h3>
        {card.roles[player.role]?.assists ? (
          <RolePicture card={card} role={player.role} />
        ) : (
          <Avatar card={card} color={player.color ?? ""} />
        )}
        <StoredName name={player.userId} />
        {player.bot && <span class="report-bot">{t("bot")}</span>}
      </h3>
      {children}
    </article>
  );
}
