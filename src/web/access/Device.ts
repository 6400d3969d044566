import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { Chimes } from "./Chimes.ts";
import { dropDoubleClicks } from "./doubleClicks.ts";
import { watchDwell } from "./dwell.ts";
import { Notices } from "./Notices.ts";
import { Preferences } from "./Preferences.ts";
import { RepeatFilter } from "./RepeatFilter.ts";
import { Scanner } from "./Scanner.ts";
import { Switches } from "./Switches.ts";
import { Voice } from "./Voice.ts";

/** The ways in and out of this device. They last as long as the page. */
export class Device {
  readonly preferences = new Preferences();
  readonly notices = new Notices();
  readonly voice = new Voice(this.preferences);
  readonly chimes = new Chimes(this.preferences);
  readonly scanner = new Scanner(this.preferences, this.voice);
  readonly switches = new Switches(this.preferences, this.scanner, new RepeatFilter(this.preferences));

  constructor() {
    watchDwell(this.preferences);
    dropDoubleClicks();
  }
}

export const DeviceContext = createContext<Device | null>(null);

export function useDevice(): Device {
  const device = useContext(DeviceContext);
  if (!device) throw new Error("No DeviceContext above this component");
  return device;
}
