import { watchGamepadButtons } from "./gamepad.ts";
import type { Preferences } from "./Preferences.ts";
import type { RepeatFilter } from "./RepeatFilter.ts";
import type { Scanner } from "./Scanner.ts";
import { openDialog } from "./scanRows.ts";

/** Long enough that a child who is slow to let go is still steering. */
const HOLD_FOR_MENU_MS = 4000;
const SWITCH_BY_KEY = new Map<string, 0 | 1>([
  [" ", 0],
  ["Enter", 1],
]);

/** Space and Enter, or a gamepad's first two buttons: what switch interfaces send. */
export class Switches {
  #taker?: (which: 0 | 1) => void;
  #holdTimer?: number;
  /** Somebody is using Tab, so Enter belongs to the focused button. */
  #tabbing = false;
  #keyIsSwitch = false;

  constructor(
    private readonly preferences: Preferences,
    private readonly scanner: Scanner,
    private readonly repeats: RepeatFilter,
  ) {
    addEventListener("keydown", this.#onKeyDown);
    addEventListener("keyup", (event) => {
      if (!SWITCH_BY_KEY.has(event.key)) return;
      // Space clicks the focused button on its way up.
      if (this.#keyIsSwitch) event.preventDefault();
      clearTimeout(this.#holdTimer);
    });
    watchGamepadButtons((button, pressed) => {
      if (pressed) this.#press(button);
      else clearTimeout(this.#holdTimer);
    });
  }

  /** Gives the presses that the scanner does not want to `taker`, until the returned function is called. */
  take(taker: (which: 0 | 1) => void): () => void {
    this.#taker = taker;
    return () => {
      if (this.#taker === taker) this.#taker = undefined;
    };
  }

  readonly #onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Tab") this.#tabbing = true;
    const which = SWITCH_BY_KEY.get(event.key);
    if (which === undefined) return;
    if (!event.repeat) this.#keyIsSwitch = this.#isSwitch(which, event.target);
    if (!this.#keyIsSwitch) return;
    event.preventDefault();
    if (event.repeat) return;
    this.#tabbing = false;
    // A focus ring would be a second light.
    if (event.target instanceof HTMLButtonElement) event.target.blur();
    this.#press(which);
  };

  #isSwitch(which: 0 | 1, focused: EventTarget | null): boolean {
    if (focused instanceof Element && focused.matches("input, textarea, select")) return false;
    const onControl = focused instanceof HTMLButtonElement || focused instanceof HTMLAnchorElement;
    if (this.preferences.now.scanning !== "off") return !(which === 1 && onControl && this.#tabbing);
    return this.#taker !== undefined && !onControl && !openDialog();
  }

  #press(which: 0 | 1): void {
    if (!this.repeats.accepts()) return;
    const { scanning } = this.preferences.now;
    if (this.scanner.active) {
      if (scanning === "two" && which === 0) this.scanner.advance();
      else this.scanner.choose();
      return;
    }
    if (openDialog()) return;
    this.#taker?.(which);
    if (scanning === "off") return;
    clearTimeout(this.#holdTimer);
    this.#holdTimer = window.setTimeout(() => {
      this.scanner.passOnce();
    }, HOLD_FOR_MENU_MS);
  }
}
