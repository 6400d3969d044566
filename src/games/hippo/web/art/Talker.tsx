import apple from "emoji:red-apple";
import broccoli from "emoji:broccoli";

/** A speech bubble with food in it. */
export function Talker() {
  return (
    <svg class="picture" viewBox="0 0 120 120" aria-hidden="true">
      <path
        d="M32 12h56q24 0 24 24v32q0 24-24 24H56l-26 21 3-21Q8 92 8 68V36q0-24 24-24Z"
        fill="#fff"
        stroke="#3a2a3f"
        stroke-width="3"
        stroke-linejoin="round"
      />
      <image href={broccoli} x="54" y="26" width="50" height="50" />
      <image href={apple} x="15" y="24" width="56" height="56" />
    </svg>
  );
}
