import { gamepads } from "../../../../web/access/gamepad.ts";
import { openDialog } from "../../../../web/access/scanRows.ts";
import type { Direction } from "../../vocabulary.ts";

const SWIPE_PIXELS = 24;
const STICK_DEAD_ZONE = 0.6;
/** The buttons of the standard mapping's direction pad. */
const PAD_BUTTONS: [number, Direction][] = [
  [12, "up"],
  [13, "down"],
  [14, "left"],
  [15, "right"],
];

type OnDirection = (direction: Direction) => void;

/** Acts on keys by their place on the keyboard, until the returned function is called. Typing is left alone. */
export function watchKeys(actions: Partial<Record<string, () => void>>): () => void {
  const press = (event: KeyboardEvent) => {
    const action = actions[event.code];
    const isTyping = event.target instanceof Element && event.target.matches("input, textarea, select");
    if (!action || isTyping || event.altKey || event.ctrlKey || event.metaKey || openDialog()) return;
    event.preventDefault();
    if (!event.repeat) action();
  };
  addEventListener("keydown", press);
  return () => removeEventListener("keydown", press);
}

export function watchArrowKeys(onDirection: OnDirection): () => void {
  const [up, left, down, right] = (["up", "left", "down", "right"] as const).map(
    (to) => () => onDirection(to),
  );
  return watchKeys({
    ...{ ArrowUp: up, ArrowLeft: left, ArrowDown: down, ArrowRight: right },
    ...{ KeyW: up, KeyA: left, KeyS: down, KeyD: right },
  });
}

/** Reports each new direction of a gamepad's pad or stick, until the returned function is called. */
export function watchGamepad(onDirection: OnDirection): () => void {
  let held: Direction | undefined;
  let frame = requestAnimationFrame(function poll() {
    const direction = gamepads().map(directionOfPad).find(Boolean);
    if (direction && direction !== held) onDirection(direction);
    held = direction;
    frame = requestAnimationFrame(poll);
  });
  return () => cancelAnimationFrame(frame);
}

function directionOfPad({ buttons, axes: [x = 0, y = 0] }: Gamepad): Direction | undefined {
  return PAD_BUTTONS.find(([button]) => buttons[button]?.pressed)?.[1] ?? directionOf(x, y, STICK_DEAD_ZONE);
}

/** Makes a listener for a pointer that goes down or moves. One stroke may turn several corners. */
export function swipeReader(onDirection: OnDirection): (event: PointerEvent) => void {
  let from: PointerEvent | undefined;
  let last: Direction | undefined;
  return (event) => {
    if (event.type === "pointerdown" || event.buttons === 0) {
      from = event.buttons === 0 ? undefined : event;
      last = undefined;
    }
    const direction =
      from && directionOf(event.clientX - from.clientX, event.clientY - from.clientY, SWIPE_PIXELS);
    if (!direction) return;
    if (direction !== last) onDirection(direction);
    from = event;
    last = direction;
  };
}

function directionOf(x: number, y: number, least: number): Direction | undefined {
  if (Math.max(Math.abs(x), Math.abs(y)) < least) return undefined;
  if (Math.abs(x) > Math.abs(y)) return x < 0 ? "left" : "right";
  return y < 0 ? "up" : "down";
}
