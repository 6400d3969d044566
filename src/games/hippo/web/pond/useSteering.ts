import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { useDevice } from "../../../../web/access/Device.ts";
import { gamepadTilt } from "../../../../web/access/gamepad.ts";
import { openDialog } from "../../../../web/access/scanRows.ts";
import { useSwitchSteering } from "../../../../web/access/useSwitchSteering.ts";
import { POND_SIZE } from "../../pond.ts";
import { SWEEP_SPEED } from "../card.tsx";
import type { HippoSession } from "../view.ts";
import { OwnHippo } from "./OwnHippo.ts";
import type { Steer } from "./usePainter.ts";

const DIRECTION_BY_KEY = new Map([
  ["ArrowLeft", -1],
  ["KeyA", -1],
  ["ArrowRight", 1],
  ["KeyD", 1],
]);

/** Joins keys, pointers, buttons, a gamepad and a switch to one hippo. Any other way of steering ends a sweep. */
export function useSteering(session: HippoSession, playing: boolean) {
  const { preferences } = useDevice();
  const [sweeping, setSweeping] = useState(preferences.now.scanning !== "off");

  const controls = useMemo(() => {
    const own = new OwnHippo((move) => session.send("PLAYER_MOVE", move));
    const { steering } = own;
    /** The direction of each key and button that is down. */
    const held = new Map<string, number>();
    const steer: Steer = (hippo) => {
      steering.tilt = [...held.values()].at(-1) ?? gamepadTilt();
      if (steering.tilt !== 0 && steering.sweepSpeed !== 0) setSweeping(false);
      own.byHand ||= steering.tilt !== 0;
      return own.advance(session.state, hippo, session.clock.elapsedMs, session.online.peek());
    };
    return {
      steering,
      held,
      steer,
      toggleSweep: () => {
        own.byHand = true;
        setSweeping((was) => !was);
      },
      step: (direction: number) => {
        setSweeping(false);
        own.byHand = true;
        steering.step(direction);
      },
      /** Eye gaze cannot drag, so with dwell on, looking is enough. */
      point: (share: number, { buttons }: PointerEvent) => {
        if (buttons === 0 && !preferences.now.dwell) return;
        setSweeping(false);
        own.byHand = true;
        steering.goTo(share * POND_SIZE);
      },
    };
  }, [session, preferences]);
  controls.steering.sweepSpeed = sweeping ? preferences.get(SWEEP_SPEED) : 0;

  useSwitchSteering(playing, controls.toggleSweep);
  useLayoutEffect(() => {
    // A button that is disabled under a finger never hears it lift.
    if (!playing) controls.held.clear();
  }, [playing, controls]);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const press = (event: KeyboardEvent) => {
      const direction = DIRECTION_BY_KEY.get(event.code);
      if (!direction || event.altKey || event.ctrlKey || event.metaKey || openDialog()) return;
      event.preventDefault();
      controls.held.set(event.code, direction);
    };
    addEventListener("keydown", press, { signal });
    addEventListener("keyup", ({ code }) => controls.held.delete(code), { signal });
    addEventListener("blur", () => controls.held.clear(), { signal });
    return () => listening.abort();
  }, [controls]);

  return { ...controls, sweeping };
}
