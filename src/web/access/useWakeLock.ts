import { useEffect } from "preact/hooks";

/** Nobody touches a projector's or a switch user's screen, so it would dim. Plain HTTP has no such lock. */
export function useWakeLock(wanted: boolean): void {
  useEffect(() => {
    if (!wanted || !("wakeLock" in navigator)) return undefined;
    const request = () => navigator.wakeLock.request().catch(() => undefined);
    let lock = request();
    const renew = () => {
      if (!document.hidden) lock = request();
    };
    document.addEventListener("visibilitychange", renew);
    return () => {
      document.removeEventListener("visibilitychange", renew);
      void lock.then((held) => held?.release());
    };
  }, [wanted]);
}
