import { useEffect, useRef } from "preact/hooks";
import type { Session } from "./Session.ts";

export function useMoment<Of extends Session, Type extends keyof Of["moments"] & string>(
  session: Of,
  type: Type,
  listener: (moment: Of["moments"][Type]) => void,
): void {
  const latest = useRef(listener);
  latest.current = listener;
  useEffect(
    () =>
      session.on(type, (moment) => {
        latest.current(moment);
      }),
    [session, type],
  );
}
