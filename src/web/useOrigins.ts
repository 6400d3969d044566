import { useEffect, useState } from "preact/hooks";
import { urlOf } from "./base.ts";
import { fetchList } from "./fetchList.ts";

const ONLY_THIS_COMPUTER = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const ASK_AGAIN_MS = 5000;

/** The origins at which other devices reach this server, best first; undefined while the server is being asked. */
export function useOrigins(): string[] | undefined {
  // The server knows only its own addresses, so behind a prefix the page's is the best there is.
  const local = ONLY_THIS_COMPUTER.test(location.hostname) && urlOf("") === `${location.origin}/`;
  const [origins, setOrigins] = useState(local ? undefined : [urlOf("").slice(0, -1)]);
  const found = origins !== undefined && origins.length > 0;
  useEffect(() => {
    if (found) return undefined;
    const ask = () => void fetchList("api/addresses", "addresses").then(setOrigins, () => setOrigins([]));
    ask();
    const timer = setInterval(ask, ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [found]);
  return origins;
}
