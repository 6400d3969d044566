import { useEffect, useMemo, useState } from "preact/hooks";
import { encode } from "uqr";
import { urlOf } from "../base.ts";
import { isRecord } from "../storage.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";

const ONLY_THIS_COMPUTER = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const ASK_AGAIN_MS = 5000;

async function fetchOrigins(): Promise<string[]> {
  const body: unknown = await (await fetch(urlOf("api/addresses"))).json();
  const addresses: unknown[] = isRecord(body) && Array.isArray(body.addresses) ? body.addresses : [];
  return addresses.filter((address) => typeof address === "string");
}

/** The origins at which other devices reach this server, best first; undefined while the server is being asked. */
export function useOrigins(): string[] | undefined {
  // The server knows only its own addresses, so behind a prefix the page's is the best there is.
  const local = ONLY_THIS_COMPUTER.test(location.hostname) && urlOf("") === `${location.origin}/`;
  const [origins, setOrigins] = useState(local ? undefined : [urlOf("").slice(0, -1)]);
  const found = origins !== undefined && origins.length > 0;
  useEffect(() => {
    if (found) return undefined;
    const ask = () => void fetchOrigins().then(setOrigins, () => setOrigins([]));
    ask();
    const timer = setInterval(ask, ASK_AGAIN_MS);
    return () => clearInterval(timer);
  }, [found]);
  return origins;
}

function QrCode({ link }: { link: string }) {
  const { size, squares } = useMemo(() => {
    const { size, data } = encode(link, { ecc: "M", border: 4 });
    const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
    return { size, squares: squares.join("") };
  }, [link]);
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={t("lobby.qr", { link })}>
      <path d={squares} shape-rendering="crispEdges" />
    </svg>
  );
}

/** One of our paths as a QR code and in writing, at an address that other devices can reach. */
export function SharedLink({ path }: { path: string }) {
  const origins = useOrigins();
  const [tries, setTries] = useState(0);
  const origin = origins?.[tries % origins.length];
  return (
    <>
      {origin && <QrCode link={`${origin}/${path}`} />}
      {origin && (
        <p class="link">
          {t("lobby.scan")}{" "}
          <b dir="ltr" translate={false}>
            {origin}
            <wbr />/{path}
          </b>
        </p>
      )}
      {origins?.length === 0 && <p class="no-address">{t("lobby.noAddress")}</p>}
      {origins && origins.length > 1 && (
        <Button onPress={() => setTries(tries + 1)}>{t("lobby.otherAddress")}</Button>
      )}
    </>
  );
}
