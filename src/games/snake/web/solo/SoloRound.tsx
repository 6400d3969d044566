import { useEffect, useMemo } from "preact/hooks";
import { useDevice } from "../../../../web/access/Device.ts";
import { useWakeLock } from "../../../../web/access/useWakeLock.ts";
import { Button } from "../../../../web/parts/Button.tsx";
import { Countdown } from "../../../../web/parts/Countdown.tsx";
import { ClockCard, Stars } from "../../../../web/parts/roundCards.tsx";
import { Screen } from "../../../../web/parts/Screen.tsx";
import { t as shellText } from "../../../../web/texts.ts";
import { useRecently } from "../../../../web/useRecently.ts";
import { SnakeAvatar } from "../art/SnakeAvatar.tsx";
import { Board } from "../board/Board.tsx";
import { CRASH_MS } from "../board/DrawnSnake.tsx";
import { useBoardSounds } from "../board/useBoardSounds.ts";
import { ArrowPad } from "../steering/ArrowPad.tsx";
import { watchKeys } from "../steering/inputs.ts";
import { useSteering } from "../steering/useSteering.ts";
import { t } from "../texts.ts";
import { bestScore, noteScore } from "./bestScores.ts";
import type { SoloGame } from "./SoloGame.ts";
import { Best } from "./Start.tsx";

interface Props {
  game: SoloGame;
  onAgain: () => void;
  onLeave: () => void;
}

export function SoloRound({ game, onAgain, onLeave }: Props) {
  const view = game.view.value;
  const { phase, board, score } = view;
  const playing = phase === "playing";
  const showsCrash = useRecently(phase, CRASH_MS) && view.endedByCrash;
  const formerBest = useMemo(() => bestScore(game.set), [game]);
  const steering = useSteering(game, board.own, playing);
  useBoardSounds(game, board);
  useWakeLock(playing);
  useEffect(() => (playing ? game.run() : undefined), [game, playing]);
  useEffect(() => noteScore(game.set, score), [game, score]);

  const resume = () => game.send("RESUME_GAME", {});
  useEffect(() => watchKeys({ KeyP: phase === "paused" ? resume : () => game.pause(), KeyN: onAgain }));
  useEffect(() => {
    const pause = () => game.pause();
    document.addEventListener("visibilitychange", pause);
    return () => document.removeEventListener("visibilitychange", pause);
  }, [game]);

  return (
    <Screen kind="round snake-round snake-solo" title={t("round.title")} quietTitle>
      <div class="card snake-tally">
        <Stars count={score} />
        <Best score={Math.max(score, formerBest)} />
      </div>
      <ClockCard view={view} />
      <div class="play-area" onPointerDown={steering.swipe} onPointerMove={steering.swipe}>
        <Board source={game} board={board} steering={steering} />
        {playing && <Countdown seconds={view.countdown} />}
        {!playing && !showsCrash && (
          <div class="pause-card card">
            {phase === "paused" ? (
              <>
                <h2>{shellText("round.paused")}</h2>
                <Button kind="go" sign="play" onPress={resume}>
                  {shellText("round.resume")}
                </Button>
              </>
            ) : (
              <>
                <Verdict score={score} won={view.won} isBest={score > formerBest} />
                <Button kind="go" sign="play" onPress={onAgain}>
                  {shellText("end.again")}
                </Button>
              </>
            )}
            <Button sign="left" onPress={onLeave}>
              {t("solo.otherRules")}
            </Button>
          </div>
        )}
      </div>
      <ArrowPad steering={steering} disabled={!playing} />
    </Screen>
  );
}

function Verdict({ score, won, isBest }: { score: number; won: boolean; isBest: boolean }) {
  const { voice, chimes } = useDevice();
  const title = t(won ? "end.won" : isBest ? "solo.newBest" : "solo.over");
  useEffect(() => {
    chimes.play("end");
    voice.say(`${title} ${shellText("stars", { count: score })}`);
  }, [title, score, chimes, voice]);
  return (
    <>
      <div class="snake-final">
        <SnakeAvatar color="green" mood="happy" />
        <Stars count={score} />
      </div>
      <h2>{title}</h2>
    </>
  );
}
