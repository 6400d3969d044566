import { useEffect, useRef } from "preact/hooks";
import { useDevice } from "../../../../web/access/Device.ts";
import { Sign } from "../../../../web/art/Picture.tsx";
import { Button } from "../../../../web/parts/Button.tsx";
import { PlayArea } from "../../../../web/parts/PlayArea.tsx";
import { ClockCard, ScoreList } from "../../../../web/parts/roundCards.tsx";
import { Screen } from "../../../../web/parts/Screen.tsx";
import { foodPosition, hippoShape, POND_CENTRE } from "../../pond.ts";
import { TargetCard } from "../parts/TargetCard.tsx";
import { Pond } from "../pond/Pond.tsx";
import { STEP, type Steering } from "../pond/Steering.ts";
import { turnedTo } from "../pond/turning.ts";
import { useSteering } from "../pond/useSteering.ts";
import { t } from "../texts.ts";
import type { InHippoSession } from "../view.ts";
import { foodLabel } from "../wording.ts";

/** A press shorter than this is a tap, and moves the hippo one whole step. */
const TAP_MS = 200;

export function SteeringScreen({ session, view }: InHippoSession) {
  const playing = view.phase === "playing";
  const controls = useSteering(session, playing);
  useLandingHints({ session, view }, controls.steering);
  const water = useRef<HTMLDivElement>(null);
  const point = (event: PointerEvent) => {
    const box = water.current?.getBoundingClientRect();
    if (box) controls.point((event.clientX - box.left) / box.width, event);
  };

  return (
    <Screen kind="round hippo-round" title={t("hippo.title")} quietTitle>
      <TargetCard view={view} />
      <ClockCard view={view} />
      <PlayArea session={session} view={view} onPointer={point}>
        <Pond session={session} view={view} steer={controls.steer} water={water} />
      </PlayArea>
      <ScoreList session={session} view={view} />
      <div class="steering" dir="ltr" role="group" aria-label={t("hippo.steering")}>
        <Paddle side="left" controls={controls} disabled={!playing} />
        <Button
          kind="sweep"
          sign={controls.sweeping ? "stop" : "sweep"}
          disabled={!playing}
          onPress={controls.toggleSweep}
        >
          {controls.sweeping ? t("hippo.stop") : t("hippo.go")}
        </Button>
        <Paddle side="right" controls={controls} disabled={!playing} />
      </div>
    </Screen>
  );
}

function Paddle(props: {
  side: "left" | "right";
  controls: ReturnType<typeof useSteering>;
  disabled: boolean;
}) {
  const { side, controls, disabled } = props;
  const direction = side === "left" ? -1 : 1;
  const press = useRef({ atMs: 0, from: 0 });
  return (
    <button
      type="button"
      class={`button paddle ${side}`}
      disabled={disabled}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        press.current = { atMs: event.timeStamp, from: controls.steering.place };
        controls.held.set(side, direction);
      }}
      onLostPointerCapture={() => controls.held.delete(side)}
      // The focus stays away, so that Space is still the switch.
      onMouseDown={(event) => event.preventDefault()}
      onContextMenu={(event) => event.preventDefault()}
      onClick={({ detail, timeStamp }) => {
        const tapped = timeStamp - press.current.atMs < TAP_MS;
        if (tapped) controls.steering.goTo(press.current.from);
        if (tapped || detail === 0) controls.step(direction);
      }}
    >
      <Sign name={side} />
      {t(side === "left" ? "hippo.left" : "hippo.right")}
    </button>
  );
}

/** Tells a screen reader where each new food will reach the child's edge. */
function useLandingHints({ session, view }: InHippoSession, steering: Steering): void {
  const { notices } = useDevice();
  const newest = view.flying.at(-1)?.instanceId;
  const edge = view.ownEdge;
  const latest = useRef(view);
  latest.current = view;
  useEffect(() => {
    if (!edge) return;
    const foods = [...session.state.foods.values()];
    for (const food of foods.filter(({ launchedAtMs }) => launchedAtMs === foods.at(-1)?.launchedAtMs)) {
      const { x, y } = turnedTo(edge, foodPosition(food, food.launchedAtMs + 1000));
      const [across, down] = [x - POND_CENTRE, y - POND_CENTRE];
      if (down <= Math.abs(across)) continue;
      const landing = POND_CENTRE + (across / down) * (POND_CENTRE - hippoShape("").size);
      const steps = Math.round((landing - steering.place) / STEP);
      const values = { food: foodLabel(latest.current, food.foodId), steps: Math.abs(steps) };
      notices.tellScreenReader(
        t(steps === 0 ? "hippo.comingAhead" : steps < 0 ? "hippo.comingLeft" : "hippo.comingRight", values),
      );
    }
  }, [newest, edge, session, steering, notices]);
}
