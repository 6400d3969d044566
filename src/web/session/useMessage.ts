import { useEffect, useRef } from "preact/hooks";
import type { Session } from "./Session.ts";

export function useMessage<Of extends Session, Type extends keyof Of["messages"] & string>(
  session: Of,
  type: Type,
  listener: (message: Of["messages"][Type]) => void,
): void {
  const latest = useRef(listener);
  latest.current = listener;
  useEffect(
    () =>
      session.on(type, (message) => {
        latest.current(message);
      }),
    [session, type],
  );
}
