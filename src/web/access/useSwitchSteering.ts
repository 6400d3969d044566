import { useLayoutEffect, useRef } from "preact/hooks";
import { useDevice } from "./Device.ts";

/** While `steering`, the scanner rests and the switches' presses go to the game. */
export function useSwitchSteering(steering: boolean, onPress: (which: 0 | 1) => void): void {
  const { switches, scanner } = useDevice();
  const latest = useRef(onPress);
  latest.current = onPress;
  useLayoutEffect(() => {
    if (!steering) return undefined;
    scanner.rest(true);
    const giveBack = switches.take((which) => latest.current(which));
    return () => {
      giveBack();
      scanner.rest(false);
    };
  }, [steering, scanner, switches]);
}
