import { useLayoutEffect } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { words } from "../words.ts";

/** Lets a child turn scanning on with the switch itself, on a device that nobody has set up. */
export function SwitchHint() {
  const { preferences, switches, notices } = useDevice();
  const off = preferences.now.scanning === "off";
  useLayoutEffect(() => {
    if (!off) return undefined;
    return switches.take(() => {
      preferences.change({ scanning: "one" });
      notices.show(words.access.scanningStarted);
    });
  }, [off, preferences, switches, notices]);
  return <p class="switch-hint">{off && words.access.switchHint}</p>;
}
