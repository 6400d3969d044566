import { useState } from "preact/hooks";
import { Picture } from "../../../../web/art/Picture.tsx";
import { BeforeRound } from "../../../../web/parts/BeforeRound.tsx";
import { PlayArea } from "../../../../web/parts/PlayArea.tsx";
import { ClockCard } from "../../../../web/parts/roundCards.tsx";
import { Screen } from "../../../../web/parts/Screen.tsx";
import { useMoment } from "../../../../web/session/useMoment.ts";
import type { ServerMessages } from "../../messages.ts";
import { Hippo } from "../art/Hippo.tsx";
import { FOOD_PICTURES, TARGET_PICTURE } from "../art/pictures.ts";
import { FoodBoard } from "../parts/FoodBoard.tsx";
import { TargetCard } from "../parts/TargetCard.tsx";
import { Pond } from "../pond/Pond.tsx";
import { t } from "../texts.ts";
import type { InHippoSession } from "../view.ts";

/** The board is there in the lobby too, as a pick made there counts for the coming round. */
export function AacBoard({ session, view }: InHippoSession) {
  return (
    <Screen kind="round aac" title={t("board.title")} quietTitle>
      <FoodBoard session={session} view={view} />
      <div class="outcome">
        <TargetCard view={view} idle={t("board.nothingYet")} />
        {view.inRound ? (
          <>
            <PlayArea session={session} view={view}>
              <Pond session={session} view={view} />
            </PlayArea>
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
function LastCatch({ session, view }: InHippoSession) {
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
        <Picture src={TARGET_PICTURE} />
      )}
      <b>{t("board.caughtSoFar", { catches: view.round.picksCaught })}</b>
    </p>
  );
}
