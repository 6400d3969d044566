import { RolePicture } from "../art/RolePicture.tsx";
import { roleName, wordingOf } from "../cards.ts";
import type { GameCard } from "../game.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";

interface Props {
  card: GameCard;
  role: string;
  full?: boolean;
  onPress: () => void;
}

export function RoleButton({ card, role, full, onPress }: Props) {
  const hint = card.roles[role]?.hint() ?? wordingOf(card, "join.watchHint");
  return (
    <Button once kind="tile" disabled={full} onPress={onPress}>
      <RolePicture card={card} role={role} />
      <b>{roleName(card, role)}</b> <small>{full ? t("join.full") : hint}</small>
    </Button>
  );
}
