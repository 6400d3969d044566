import { useEffect, useState } from "preact/hooks";
import { askClassLink, ownLink } from "./classLink.ts";

/** On a teacher's device, the code of their class's open session. */
export function useOwnOpenSession(): string | undefined {
  const [code, setCode] = useState<string>();
  const token = ownLink.find();
  useEffect(() => {
    if (token)
      askClassLink(token).then(
        (link) => setCode(link.code),
        () => undefined,
      );
  }, [token]);
  return code;
}
