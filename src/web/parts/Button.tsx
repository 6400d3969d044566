import type { ComponentChildren } from "preact";
import { Picture, Sign, type SignName } from "../art/Picture.tsx";

interface Props {
  onPress: () => void;
  children?: ComponentChildren;
  kind?: string;
  sign?: SignName;
  picture?: string;
  /** The name of a button that shows no words, or too few. */
  label?: string;
  /** For a button that stays down. It shows a tick, as colour is never the only cue. */
  pressed?: boolean;
  disabled?: boolean;
  /** The rest of a double click is dropped, so that it neither undoes this press nor hits what takes its place. */
  once?: boolean;
}

export function Button({
  onPress,
  children,
  kind = "",
  sign,
  picture,
  label,
  pressed,
  disabled,
  once,
}: Props) {
  return (
    <button
      type="button"
      class={`button ${kind}`}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      data-once={once}
      onClick={() => onPress()}
    >
      {sign && <Sign name={sign} />}
      {picture && <Picture src={picture} />}
      {children}
      {pressed && (
        <span class="tick">
          <Sign name="tick" />
        </span>
      )}
    </button>
  );
}
