import { useEffect, useState } from "preact/hooks";
import { useDevice } from "../../../../web/access/Device.ts";
import { OFFSETS } from "../../grid.ts";
import type { Direction } from "../../vocabulary.ts";
import { Arrow } from "../art/Arrow.tsx";
import { t } from "../texts.ts";

/** Lights the open ways in turn: by time for one switch, by `advance` for two. After a choice it starts again. */
export function useRing(openWays: () => Direction[], isShown: boolean) {
  const { preferences, voice } = useDevice();
  const { scanning, scanStepMs, spokenCues } = preferences.now;
  // An object, so that starting again at the first way also starts its time again.
  const [place, setPlace] = useState({ index: 0 });
  const ways = isShown ? openWays() : [];
  const lit = ways[place.index % ways.length];
  const advance = () => setPlace(({ index }) => ({ index: index + 1 }));

  useEffect(() => {
    if (!lit) return undefined;
    if (spokenCues) voice.cue(t(`directions.${lit}`));
    if (scanning !== "one") return undefined;
    const timer = setTimeout(advance, scanStepMs);
    return () => clearTimeout(timer);
  }, [place, lit, scanning, scanStepMs, spokenCues, voice]);

  if (!lit) return undefined;
  const take = (turn: (direction: Direction) => void) => {
    turn(lit);
    setPlace({ index: 0 });
  };
  return { ways, lit, advance, take };
}

/** The arrows round the head. */
export function Ring({ ways, lit }: { ways: Direction[]; lit: Direction }) {
  return (
    <>
      {ways.map((way) => (
        <span
          key={way}
          class={way === lit ? "snake-way lit" : "snake-way"}
          data-way={way}
          style={{ "--x": OFFSETS[way].x, "--y": OFFSETS[way].y }}
        >
          <Arrow direction={way} />
        </span>
      ))}
    </>
  );
}
