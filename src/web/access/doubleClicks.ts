/** A touch screen does not count its taps, so two this close together are a double tap. */
const DOUBLE_TAP = { ms: 400, pixels: 30 };

/** After a click on a button that is marked `data-once`, drops the rest of a double click, wherever it lands. */
export function dropDoubleClicks(): void {
  let first: MouseEvent | undefined;
  let touching = false;
  const isDoubleTap = (before: MouseEvent, now: MouseEvent) =>
    touching &&
    now.timeStamp - before.timeStamp < DOUBLE_TAP.ms &&
    Math.hypot(now.clientX - before.clientX, now.clientY - before.clientY) < DOUBLE_TAP.pixels;

  const filter = (event: MouseEvent) => {
    if (first && event.detail > 0 && (event.detail > 1 || isDoubleTap(first, event))) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else {
      first = event.target instanceof Element && event.target.closest("[data-once]") ? event : undefined;
    }
  };
  addEventListener("pointerdown", ({ pointerType }) => (touching = pointerType === "touch"), {
    capture: true,
  });
  addEventListener("click", filter, { capture: true });
}
