import { useRef } from "preact/hooks";
import { Picture, Sign } from "../art/Picture.tsx";
import { FOOD_PICTURES } from "../art/pictures.ts";
import { Button } from "../parts/Button.tsx";
import type { InSession } from "../session/Session.ts";
import { words } from "../words.ts";
import { Swimmer } from "./Swimmer.tsx";
import { usePainter, type Steer } from "./usePainter.ts";

interface Props extends InSession {
  /** With it, the pond is turned so that this page's hippo is at the bottom. */
  steer?: Steer;
  /** Told how far across the pond a pointer is, from 0 to 1. */
  onPoint?: (share: number, event: PointerEvent) => void;
}

export function Pond({ session, view, steer, onPoint }: Props) {
  const water = useRef<HTMLDivElement>(null);
  usePainter(water, session, steer);
  const point = (event: PointerEvent) => {
    const box = water.current?.getBoundingClientRect();
    if (box) onPoint?.((event.clientX - box.left) / box.width, event);
  };

  return (
    <div class="pond-space" onPointerDown={onPoint && point} onPointerMove={onPoint && point}>
      <div class="pond">
        <div class="water" ref={water} role="img" aria-label={words.round.pond}>
          {view.flying.map(({ instanceId, foodId }) => (
            <div
              key={instanceId}
              class={foodId === view.target.foodId ? "food wanted" : "food"}
              data-food={instanceId}
            >
              <Picture src={FOOD_PICTURES[foodId]} />
            </div>
          ))}
          {view.hippos.map((hippo) => (
            <Swimmer
              key={hippo.name}
              session={session}
              hippo={hippo}
              ownEdge={(steer && view.me?.edge) || "bottom"}
              own={hippo === view.me}
            />
          ))}
        </div>
      </div>
      {view.phase === "paused" && <PauseCard session={session} view={view} />}
    </div>
  );
}

function PauseCard({ session, view }: InSession) {
  return (
    <div class="pause-card card">
      <Sign name="pause" />
      <h2>{view.waiting ? words.round.waiting : words.round.paused}</h2>
      {view.mayHost && (
        <>
          <Button kind="go" sign="play" onPress={() => session.send("RESUME_GAME", {})}>
            {words.round.resume}
          </Button>
          <Button sign="stop" onPress={() => session.send("RESET_GAME", {})}>
            {words.round.stop}
          </Button>
        </>
      )}
    </div>
  );
}
