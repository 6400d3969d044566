import { useMemo, useState } from "preact/hooks";
import { encode } from "uqr";
import { t } from "../texts.ts";
import { useOrigins } from "../useOrigins.ts";
import { Button } from "./Button.tsx";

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
