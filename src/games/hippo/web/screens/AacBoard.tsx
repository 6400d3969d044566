import { useEffect, useState } from "preact/hooks";
import { Picture } from "../../../../web/art/Picture.tsx";
import { PICTURES } from "../../../../web/art/pictures.ts";
import { BeforeRound } from "../../../../web/parts/BeforeRound.tsx";
import { Button } from "../../../../web/parts/Button.tsx";
import { PlayArea } from "../../../../web/parts/PlayArea.tsx";
import { ClockCard, Stars } from "../../../../web/parts/roundCards.tsx";
import { SayField } from "../../../../web/parts/SayField.tsx";
import { Screen } from "../../../../web/parts/Screen.tsx";
import { End, playAgain } from "../../../../web/screens/End.tsx";
import { useMessage } from "../../../../web/session/useMessage.ts";
import { teamTotal } from "../../../../web/session/view.ts";
import { t as shellText } from "../../../../web/texts.ts";
import type { ServerMessages } from "../../messages.ts";
import { FoodPicture } from "../art/FoodPicture.tsx";
import { Hippo } from "../art/Hippo.tsx";
import { TARGET_PICTURE } from "../art/pictures.ts";
import { FoodBoard } from "../parts/FoodBoard.tsx";
import { PickerFigures } from "../parts/Results.tsx";
import { TargetCard } from "../parts/TargetCard.tsx";
import { Pond } from "../pond/Pond.tsx";
import { t } from "../texts.ts";
import type { InHippoSession } from "../view.ts";
import { pickPrompt } from "../wording.ts";

/** The board stays where it is before, in and after a round, as it is the child's voice. */
export function AacBoard({ session, view }: InHippoSession) {
  const [showsPodium, setShowsPodium] = useState(false);
  const isOver = view.phase === "over";
  useEffect(() => setShowsPodium(false), [isOver]);
  if (isOver && showsPodium) return <End session={session} view={view} />;
  return (
    <Screen kind="round aac" title={pickPrompt(view)} quietTitle>
      <FoodBoard session={session} view={view} />
      <div class={view.inRound ? "outcome" : "outcome between-rounds"}>
        <TargetCard view={view} />
        {view.inRound && (
          <>
            <PlayArea session={session} view={view}>
              <Pond session={session} view={view} />
            </PlayArea>
            <LastCatch session={session} view={view} />
            <ClockCard view={view} />
          </>
        )}
        {view.phase === "lobby" && <BeforeRound session={session} view={view} />}
        {isOver && <AfterRound session={session} view={view} onPodium={() => setShowsPodium(true)} />}
      </div>
      <SayField session={session} />
    </Screen>
  );
}

function AfterRound({ session, view, onPodium }: InHippoSession & { onPodium: () => void }) {
  return (
    <section class="card after-round">
      <h2>{shellText("end.title")}</h2>
      <Stars count={teamTotal(view)} />
      <PickerFigures view={view} />
      <div class="buttons">
        {view.mayHost && (
          <Button once kind="go" sign="play" onPress={() => playAgain(session)}>
            {shellText("end.again")}
          </Button>
        )}
        <Button once picture={PICTURES.trophy} onPress={onPodium}>
          {t("end.results")}
        </Button>
      </div>
    </section>
  );
}

/** Who last caught what the child asked for, and how many catches their picks have led to. */
function LastCatch({ session, view }: InHippoSession) {
  const [caught, setCaught] = useState<ServerMessages["FOOD_CAUGHT"]>();
  useMessage(session, "FOOD_CAUGHT", (message) => {
    if (message.correct && view.round.picksCaught > 0) setCaught(message);
  });
  const hippo = view.hippos.find(({ name }) => name === caught?.userId);
  return (
    <p class="card last-catch">
      {caught && hippo ? (
        <span class="bunch" key={caught.instanceId}>
          <Hippo color={hippo.color} mood="happy" />
          <FoodPicture view={view} id={caught.foodId} />
        </span>
      ) : (
        <Picture src={TARGET_PICTURE} />
      )}
      <b>{t("board.caughtSoFar", { catches: view.round.picksCaught })}</b>
    </p>
  );
}
