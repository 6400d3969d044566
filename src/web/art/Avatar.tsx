import type { AvatarProps, GameCard } from "../game.ts";
import { pictureUrl } from "../words/pictureUrl.ts";
import { SHADES } from "./shades.ts";

/** A player as their game draws them, or else their face on their colour. */
export function Avatar({ card, ...looks }: AvatarProps & { card: GameCard }) {
  if (card.Avatar) return <card.Avatar {...looks} />;
  const [strong, pale] = SHADES[looks.color];
  return (
    <svg class="avatar" viewBox="0 0 120 120" aria-hidden="true">
      <circle cx="60" cy="60" r="52" fill={pale} stroke={strong} stroke-width="10" />
      {looks.face && <image href={pictureUrl(looks.face)} x="24" y="24" width="72" height="72" />}
    </svg>
  );
}
