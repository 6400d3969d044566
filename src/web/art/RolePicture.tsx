import type { GameCard } from "../game.ts";
import { Picture } from "./Picture.tsx";
import { PICTURES } from "./pictures.ts";

export function RolePicture({ card, role }: { card: GameCard; role: string }) {
  const playing = card.roles[role];
  if (playing) return playing.Picture ? <playing.Picture /> : <Picture src={card.picture} />;
  if (role === "Presenter") return <Picture src={PICTURES.teacher} />;
  return <Picture src={role === "Spectator" ? PICTURES.watch : PICTURES.dice} />;
}
