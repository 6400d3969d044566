import { useState } from "preact/hooks";
import type { ServerMessages } from "../../protocol/moments.ts";
import { Hippo } from "../art/Hippo.tsx";
import { Picture } from "../art/Picture.tsx";
import { FOOD_PICTURES, PICTURES } from "../art/pictures.ts";
import { BeforeRound } from "../parts/BeforeRound.tsx";
import { FoodBoard } from "../parts/FoodBoard.tsx";
import { ClockCard, TargetCard } from "../parts/roundCards.tsx";
import { Screen } from "../parts/Screen.tsx";
import { Pond } from "../pond/Pond.tsx";
import type { InSession } from "../session/Session.ts";
import { useMoment } from "../session/useMoment.ts";
import { words } from "../words.ts";

/** The board is there in the lobby too, as a pick made there counts for the coming round. */
export function AacBoard({ session, view }: InSession) {
  return (
    <Screen kind="round aac" title={words.board.title} quietTitle>
      <FoodBoard session={session} view={view} />
      <div class="outcome">
        <TargetCard view={view} idle={words.board.nothingYet} />
        {view.inRound ? (
          <>
            <Pond session={session} view={view} />
            <LastCatch session={session} view={view} />
            <ClockCard view={view} />
          </>
        ) : (
          <BeforeRound session={session} view={view} />
        )}
      </div>
    </Screen>
  );
}

/** Who last caught what the child asked for, and how many catches their picks have led to. */
function LastCatch({ session, view }: InSession) {
  const [caught, setCaught] = useState<ServerMessages["FOOD_CAUGHT"]>();
  useMoment(session, "FOOD_CAUGHT", (moment) => {
    if (moment.correct && view.round.picksCaught > 0) setCaught(moment);
  });
  const hippo = view.hippos.find(({ name }) => name === caught?.userId);
  return (
    <p class="card last-catch">
      {caught && hippo ? (
        <span class="bunch" key={caught.instanceId}>
          <Hippo color={hippo.color} mood="happy" />
          <Picture src={FOOD_PICTURES[caught.foodId]} />
        </span>
      ) : (
        <Picture src={PICTURES.target} />
      )}
      <b>{words.board.caughtSoFar(view.round.picksCaught)}</b>
    </p>
  );
}
