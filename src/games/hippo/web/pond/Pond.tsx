import type { RefObject } from "preact";
import { useRef } from "preact/hooks";
import { FoodPicture } from "../art/FoodPicture.tsx";
import { t } from "../texts.ts";
import type { InHippoSession } from "../view.ts";
import { ownWord } from "../wording.ts";
import { HippoSprite } from "./HippoSprite.tsx";
import { usePainter, type Steer } from "./usePainter.ts";

interface Props extends InHippoSession {
  /** With it, the pond is turned so that this page's hippo is at the bottom. */
  steer?: Steer;
  /** Is given the water, for measuring where a pointer is on it. */
  water?: RefObject<HTMLDivElement | null>;
}

export function Pond({ session, view, steer, water: sharedWater }: Props) {
  const ownWater = useRef<HTMLDivElement>(null);
  const water = sharedWater ?? ownWater;
  usePainter(water, session, steer);
  return (
    <div class="pond" dir="ltr">
      <div class="water" ref={water} role="img" aria-label={t("round.pond")}>
        {view.flying.map(({ instanceId, foodId, lasting }) => (
          <div
            key={instanceId}
            class={lasting || foodId === view.target.foodId ? "food wanted" : "food"}
            data-food={instanceId}
          >
            <FoodPicture view={view} id={foodId} />
            {view.words.length > 0 && <b dir="auto">{ownWord(view, foodId)?.label}</b>}
          </div>
        ))}
        {view.hippos.map((hippo) => (
          <HippoSprite
            key={hippo.name}
            session={session}
            hippo={hippo}
            ownEdge={(steer && view.ownEdge) || "bottom"}
            penalty={view.penalty}
            own={hippo.name === view.me?.name}
          />
        ))}
      </div>
    </div>
  );
}
