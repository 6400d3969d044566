import { useLayoutEffect } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { t } from "../texts.ts";

/** Lets a child turn scanning on with the switch itself, on a device that nobody has set up. */
export function SwitchHint() {
  const { preferences, switches, notices } = useDevice();
  const off = preferences.now.scanning === "off";
  useLayoutEffect(() => {
    if (!off) return undefined;
    return switches.take(() => {
      preferences.change({ scanning: "one" });
      notices.show(t("access.scanningStarted"));
    });
  }, [off, preferences, switches, notices]);
  return <p class="switch-hint">{off && t("access.switchHint")}</p>;
}
