import { Standings } from "../../../../web/parts/Standings.tsx";
import { SnakeAvatar } from "../art/SnakeAvatar.tsx";
import { t } from "../texts.ts";
import type { InSnakeSession } from "../view.ts";

/** The podium counts foods. A round that was not ended by the clock also says what ended it. */
export function Results({ session, view }: InSnakeSession) {
  const last = view.board.snakes.find(({ alive }) => alive);
  return (
    <Standings session={session} view={view}>
      {last && (view.won || view.endedByCrash) && (
        <section class="card snake-verdict">
          <SnakeAvatar color={last.color} mood="happy" />
          <h2>{view.won ? t("end.won") : t("end.lastLeft", { name: last.name })}</h2>
        </section>
      )}
    </Standings>
  );
}
