import { useEffect, useRef } from "preact/hooks";
import type { ServerMessages } from "../../protocol/moments.ts";
import type { Session } from "./Session.ts";

export function useMoment<Type extends keyof ServerMessages>(
  session: Session,
  type: Type,
  listener: (moment: ServerMessages[Type]) => void,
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
