import { useEffect } from "preact/hooks";
import { useDevice } from "../access/Device.ts";

/** Shows and speaks the seconds before play. At 0 it is gone. */
export function Countdown({ seconds }: { seconds: number }) {
  const { voice } = useDevice();
  useEffect(() => {
    if (seconds > 0) voice.say(String(seconds));
  }, [seconds, voice]);
  if (seconds === 0) return null;
  return (
    <p class="countdown" role="status" key={seconds} translate={false}>
      {seconds}
    </p>
  );
}
