import { useEffect, useRef, useState } from "preact/hooks";

/** True for `ms` after each change of `value`. It is timed here, since low-sensory turns CSS animations off. */
export function useRecently(value: unknown, ms: number): boolean {
  const [isRecent, setRecent] = useState(false);
  const former = useRef(value);
  useEffect(() => {
    if (value === former.current) return undefined;
    former.current = value;
    setRecent(true);
    const timer = setTimeout(() => setRecent(false), ms);
    return () => clearTimeout(timer);
  }, [value]);
  return isRecent || value !== former.current;
}
