import type { Role } from "../../protocol/vocabulary.ts";
import { Hippo } from "./Hippo.tsx";
import { Picture } from "./Picture.tsx";
import { FOOD_PICTURES, PICTURES } from "./pictures.ts";

/** A speech bubble with food in it. */
function Talker() {
  return (
    <svg class="picture" viewBox="0 0 120 120" aria-hidden="true">
      <path
        d="M32 12h56q24 0 24 24v32q0 24-24 24H56l-26 21 3-21Q8 92 8 68V36q0-24 24-24Z"
        fill="#fff"
        stroke="#3a2a3f"
        stroke-width="3"
        stroke-linejoin="round"
      />
      <image href={FOOD_PICTURES.broccoli} x="54" y="26" width="50" height="50" />
      <image href={FOOD_PICTURES.apple} x="15" y="24" width="56" height="56" />
    </svg>
  );
}

export function RolePicture({ of: role }: { of: Role }) {
  if (role === "Hippo Player") return <Hippo color="purple" mood="hungry" />;
  if (role === "AAC User") return <Talker />;
  return (
    <Picture src={{ Presenter: PICTURES.teacher, Spectator: PICTURES.watch, pending: PICTURES.dice }[role]} />
  );
}
