import { useEffect, useRef } from "preact/hooks";
import { foodPosition, hippoShape, POND_CENTRE } from "../../game/pond.ts";
import { useDevice } from "../access/Device.ts";
import { Sign } from "../art/Picture.tsx";
import { Button } from "../parts/Button.tsx";
import { ClockCard, ScoreList, TargetCard } from "../parts/roundCards.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Pond } from "../pond/Pond.tsx";
import { STEP, type Steering } from "../pond/Steering.ts";
import { turnedTo } from "../pond/turning.ts";
import { useSteering } from "../pond/useSteering.ts";
import type { InSession } from "../session/Session.ts";
import { words } from "../words.ts";

/** A press shorter than this is a tap, and moves the hippo one whole step. */
const TAP_MS = 200;

export function HippoRound({ session, view }: InSession) {
  const playing = view.phase === "playing";
  const controls = useSteering(session, playing);
  useLandingHints({ session, view }, controls.steering);

  return (
    <Screen kind="round hippo-round" title={words.hippo.title} quietTitle>
      <TargetCard view={view} />
      <ClockCard view={view} />
      <Pond session={session} view={view} steer={controls.steer} onPoint={controls.point} />
      <ScoreList view={view} />
      <div class="steering" role="group" aria-label={words.hippo.steering}>
        <Paddle side="left" controls={controls} disabled={!playing} />
        <Button
          kind="sweep"
          sign={controls.sweeping ? "stop" : "sweep"}
          disabled={!playing}
          onPress={controls.toggleSweep}
        >
          {controls.sweeping ? words.hippo.stop : words.hippo.go}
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
      {words.hippo[side]}
    </button>
  );
}

/** Tells a screen reader where each new food will reach the child's edge. */
function useLandingHints({ session, view }: InSession, steering: Steering): void {
  const { notices } = useDevice();
  const newest = view.flying.at(-1)?.instanceId;
  const edge = view.me?.edge;
  useEffect(() => {
    if (!edge || !session.state) return;
    const foods = [...session.state.foods.values()];
    for (const food of foods.filter(({ launchedAtMs }) => launchedAtMs === foods.at(-1)?.launchedAtMs)) {
      const { x, y } = turnedTo(edge, foodPosition(food, food.launchedAtMs + 1000));
      const [across, down] = [x - POND_CENTRE, y - POND_CENTRE];
      if (down <= Math.abs(across)) continue;
      const landing = POND_CENTRE + (across / down) * (POND_CENTRE - hippoShape("").size);
      notices.whisper(words.hippo.coming(food.foodId, Math.round((landing - steering.place) / STEP)));
    }
  }, [newest, edge, session, steering, notices]);
}
