import { COLORS, FACES } from "../../../../protocol/vocabulary.ts";
import { SHADES } from "../../../../web/art/shades.ts";
import type { AvatarProps } from "../../../../web/game.ts";
import { pictureUrl } from "../../../../web/words/pictureUrl.ts";

/** Children know each other by their faces here, so a face fills its circle. A player with no colour gets one by their face. */
export function Avatar({ color, face = "" }: AvatarProps) {
  const [strong, pale] = SHADES[color || (COLORS[FACES.indexOf(face) % COLORS.length] ?? "")];
  return (
    <svg class="avatar" viewBox="0 0 120 120" aria-hidden="true">
      <circle cx="60" cy="60" r="57" fill={pale} fill-opacity="0.55" stroke={strong} stroke-width="4" />
      {face && <image href={pictureUrl(face)} x="14" y="14" width="92" height="92" />}
    </svg>
  );
}
