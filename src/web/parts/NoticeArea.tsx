import type { ComponentChildren } from "preact";
import { useDevice } from "../access/Device.ts";

/** Shows the device's notices, and gives a screen reader its own. `children` take the place of the shown notice. */
export function NoticeArea({ children }: { children?: ComponentChildren }) {
  const { notices } = useDevice();
  const shown = children ?? notices.shown.value;
  return (
    <>
      <div class="notice" role="status">
        {shown && <p>{shown}</p>}
      </div>
      <div class="unseen" role="log">
        {notices.forScreenReader.value.map(({ key, text }) => (
          <p key={key}>{text}</p>
        ))}
      </div>
    </>
  );
}
