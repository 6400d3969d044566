import type { Preferences } from "./Preferences.ts";

function isInside(box: DOMRect, { clientX: x, clientY: y }: PointerEvent): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

/** Clicks the button on which an eye-gaze or head pointer rests. */
export function watchDwell(preferences: Preferences): void {
  let resting: HTMLButtonElement | null = null;
  let timer: number | undefined;
  /** Where the last choice was. The pointer has to leave it, or it would choose whatever appears there next. */
  let spent: DOMRect | undefined;

  const restOn = (button: HTMLButtonElement | null) => {
    if (button === resting) return;
    clearTimeout(timer);
    resting?.removeAttribute("data-dwell");
    resting = button;
    if (!button) return;
    button.setAttribute("data-dwell", "");
    timer = window.setTimeout(() => {
      if (button.isConnected) button.click();
      restOn(null);
    }, preferences.now.dwellMs);
  };

  addEventListener("pointermove", (event) => {
    if (spent && isInside(spent, event)) return;
    spent = undefined;
    const dwells = preferences.now.dwell && event.pointerType !== "touch" && event.buttons === 0;
    restOn(dwells && event.target instanceof Element ? event.target.closest("button:enabled") : null);
  });
  document.documentElement.addEventListener("pointerleave", () => {
    restOn(null);
  });
  const spend = (event: MouseEvent) => {
    if (event.target instanceof Element) spent = event.target.closest("button")?.getBoundingClientRect();
    restOn(null);
  };
  addEventListener("click", spend, { capture: true });
}
