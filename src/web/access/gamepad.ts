// Buttons and axes of the standard mapping.
const D_PAD = { left: 14, right: 15 };
const STICK_DEAD_ZONE = 0.25;

export function gamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // Some browsers have no gamepads on plain HTTP.
    return [];
  }
}

/** From -1 (left) to 1 (right). */
export function gamepadTilt(): number {
  for (const { buttons, axes } of gamepads()) {
    const tilt = Number(buttons[D_PAD.right]?.pressed ?? 0) - Number(buttons[D_PAD.left]?.pressed ?? 0);
    const stick = axes[0] ?? 0;
    if (tilt !== 0) return tilt;
    if (Math.abs(stick) > STICK_DEAD_ZONE) return stick;
  }
  return 0;
}

/** Reports a gamepad's first two buttons, where adaptive controllers put their switches. */
export function watchGamepadButtons(onChange: (button: 0 | 1, pressed: boolean) => void): void {
  const held = [false, false];
  let frame = 0;
  const poll = () => {
    const pads = gamepads();
    for (const button of [0, 1] as const) {
      const pressed = pads.some((pad) => pad.buttons[button]?.pressed);
      if (pressed !== held[button]) onChange(button, pressed);
      held[button] = pressed;
    }
    if (pads.length > 0) frame = requestAnimationFrame(poll);
  };
  addEventListener("gamepadconnected", () => {
    cancelAnimationFrame(frame);
    poll();
  });
}
