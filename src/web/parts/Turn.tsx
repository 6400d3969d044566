import { Picture, Sign } from "../art/Picture.tsx";
import { PICTURES } from "../art/pictures.ts";
import { RolePicture } from "../art/RolePicture.tsx";
import type { InSession } from "../session/Session.ts";
import { turnOf } from "../session/view.ts";
import { t } from "../texts.ts";
import { WordPicture } from "../words/WordPicture.tsx";

/** A longer line is drawn by its first group and its last two. */
const MOST_GROUPS_DRAWN = 4;

/** How soon this child's turn comes, as a queue of faces that leads to the role. It is green when they are next. */
export function Turn({ session: { card }, view }: InSession) {
  const turn = turnOf(view, card);
  if (!turn) return null;
  const { role, groups, soon } = turn;
  const drawn = groups.length > MOST_GROUPS_DRAWN ? [groups[0], undefined, ...groups.slice(-2)] : groups;
  return (
    <div class={soon === 1 ? "card turn next" : "card turn"}>
      <p class="soon">
        <b aria-hidden="true">{soon === 0 ? <Picture src={PICTURES.pin} /> : soon}</b>{" "}
        <span>{t("line.soon", { soon })}</span>
      </p>
      <div class="queue" aria-hidden="true">
        <RolePicture card={card} role={role} />
        <Sign name="left" />
        {drawn.map((group, index) => (
          <span key={index} class="group">
            {group?.map(({ name, face }) => (
              <WordPicture key={name} picture={face} kind={name === view.me?.name ? "own" : ""} />
            )) ?? "…"}
          </span>
        ))}
      </div>
    </div>
  );
}
