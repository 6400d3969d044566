import { useEffect } from "preact/hooks";
import { useDevice } from "../../../../web/access/Device.ts";
import { BeforeRound } from "../../../../web/parts/BeforeRound.tsx";
import { Button } from "../../../../web/parts/Button.tsx";
import { SayField } from "../../../../web/parts/SayField.tsx";
import { Screen } from "../../../../web/parts/Screen.tsx";
import { isEmoji } from "../../../../web/words/pictureUrl.ts";
import { WordPicture } from "../../../../web/words/WordPicture.tsx";
import { PICTURE_TYPES, type PictureType } from "../../vocabulary.ts";
import { Board } from "../parts/Board.tsx";
import { FaceOf } from "../parts/people.tsx";
import { t } from "../texts.ts";
import type { InGuessSession } from "../view.ts";
import { ownBoard, pictureBoard, type BoardWord } from "../words.ts";
import { Draft } from "./Draft.ts";
import { OtherSources } from "./OtherSources.tsx";
import { TickList } from "./TickList.tsx";
import { TypingButton } from "./Typing.tsx";

type WithDraft = InGuessSession & { draft: Draft };

/** A player's lobby: one picture question at a time, and then the list of what they share. */
export function Sharing({ session, view }: InGuessSession) {
  const draft = Draft.of(session, view);
  const [ticked, online] = [draft.ticked.value, session.online.value];
  useEffect(() => {
    if (!ticked || !online) return;
    // The host may have replaced the words whose photos these were.
    const isThere = (icon: string) => isEmoji(icon) || view.ownWords.some(({ picture }) => picture === icon);
    session.send("SHARE", {
      activities: ticked.map((each) => (isThere(each.icon) ? each : { ...each, icon: "" })),
    });
  }, [ticked, online, session]);

  const types = [
    ...(Object.keys(PICTURE_TYPES) as PictureType[]),
    ...(view.ownWords.length > 0 ? ["word" as const] : []),
  ];
  const type = types[draft.step.value];
  if (!type) return <Shared session={session} view={view} draft={draft} />;
  return <PictureQuestion key={type} session={session} view={view} draft={draft} type={type} />;
}

function PictureQuestion({ session, view, draft, type }: WithDraft & { type: PictureType | "word" }) {
  const { voice } = useDevice();
  const title = t(`share.ask.${type}`);
  useEffect(() => voice.say(title), [title, voice]);

  const words = type === "word" ? ownBoard(view) : pictureBoard(type);
  const goOn = () => draft.step.value++;
  // The choice is a secret, so it is not spoken.
  const pick = ({ activity }: BoardWord) => {
    draft.add(activity);
    goOn();
  };
  const heard = view.secret?.heard;
  useEffect(() => {
    if (!heard) return;
    session.send("SET_HEARD", { text: "" });
    const word = words.find(({ text, picture, label }) => [text, picture, label].includes(heard));
    if (word) pick(word);
  }, [heard]);

  return (
    <Screen kind="guess guess-player" title={title}>
      <Board label={title} words={words} onPick={pick} />
      <div class="buttons">
        <Button once sign="right" onPress={goOn}>
          {t("share.skip")}
        </Button>
        <TypingButton type={type} draft={draft} onAdded={goOn} />
        <Button once sign="tick" onPress={() => (draft.step.value = Infinity)}>
          {t("share.enough")}
        </Button>
      </div>
      <SayField session={session} />
    </Screen>
  );
}

function Shared({ session, view, draft }: WithDraft) {
  const count = view.secret?.shared ?? 0;
  const isFromEarlier = draft.ticked.value === undefined && count > 0;
  return (
    <Screen kind="centred guess-shared" title={t(view.inRound ? "share.late" : "share.title")}>
      <p class="guess-me">
        <FaceOf session={session} view={view} name={view.me?.name ?? ""} />
        <bdi>{view.me?.name}</bdi>
      </p>
      <p>{t(isFromEarlier ? "share.earlier" : "share.count", { count })}</p>
      {!view.inRound && view.mayHost && <BeforeRound session={session} view={view} />}
      <TickList activities={draft.listed.value} draft={draft} />
      <div class="buttons">
        <Button once onPress={() => (draft.step.value = 0)}>
          <WordPicture picture="🖼️" />
          {t("share.pictures")}
        </Button>
        <TypingButton type="thing" draft={draft} />
        <OtherSources draft={draft} />
      </div>
      {!view.inRound && !view.mayHost && <BeforeRound session={session} view={view} />}
    </Screen>
  );
}
