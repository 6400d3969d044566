import { useEffect, useState } from "preact/hooks";
import { CODE_LENGTH } from "../../protocol/bounds.ts";
import { Picture } from "../art/Picture.tsx";
import { PICTURES } from "../art/pictures.ts";
import { urlOf } from "../base.ts";
import { findCard, FIRST_GAME } from "../cards.ts";
import type { GameCard } from "../game.ts";
import { Button } from "../parts/Button.tsx";
import { DialogButton } from "../parts/DialogButton.tsx";
import { GameChoice } from "../parts/GameChoice.tsx";
import { RoleButton } from "../parts/RoleButton.tsx";
import { Screen } from "../parts/Screen.tsx";
import { SwitchHint } from "../parts/SwitchHint.tsx";
import { followedLink } from "../session/classLink.ts";
import type { Seat } from "../session/seats.ts";
import { lastGame } from "../session/SetUp.ts";
import { useOwnOpenSession } from "../session/useOwnOpenSession.ts";
import { readCode, type Visit } from "../session/Visit.ts";
import { t } from "../texts.ts";

const CODE_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

export function Home({ visit }: { visit: Visit }) {
  const [card, setCard] = useState(() => findCard(lastGame()) ?? FIRST_GAME);
  const [practising, setPractising] = useState(false);
  const [lastSeat, setLastSeat] = useState<Seat>();
  useEffect(() => void visit.savedSeats.find().then(setLastSeat), [visit]);
  const ownSession = useOwnOpenSession();
  const classLink = followedLink();
  const { soloPath } = card;

  if (practising) return <PracticeRoles visit={visit} card={card} onBack={() => setPractising(false)} />;
  return (
    <Screen kind="home" title={card.name()}>
      {card.Banner ? <card.Banner /> : <Picture src={card.picture} kind="banner" />}
      <p class="tagline">{card.tagline()}</p>
      {lastSeat && (
        <Button kind="go" sign="play" onPress={() => visit.sit(lastSeat, true)}>
          {t("home.resume", { name: lastSeat.userId, code: lastSeat.code })}
        </Button>
      )}
      {!lastSeat && ownSession && (
        <Button kind="go" picture={PICTURES.teacher} onPress={() => visit.host(card, ownSession)}>
          {t("home.teach", { code: ownSession })}
        </Button>
      )}
      {!lastSeat && classLink && (
        <Button kind="go" sign="play" onPress={() => visit.followClassLink(classLink)}>
          {t("home.toClass")}
        </Button>
      )}
      <div class="ways-in">
        <CodeForm onCode={(code) => void visit.join(code)} />
        <div class="choices">
          <Button once kind="tile" picture={PICTURES.robot} onPress={() => setPractising(true)}>
            <b>{t("home.practise")}</b> <small>{t("home.practiseHint")}</small>
          </Button>
          <Button once kind="tile" picture={PICTURES.teacher} onPress={() => visit.host(card)}>
            <b>{t("home.host")}</b> <small>{t("home.hostHint")}</small>
          </Button>
          {soloPath && (
            <Button kind="tile" picture={card.picture} onPress={() => location.assign(urlOf(soloPath))}>
              <b>{t("home.solo")}</b> <small>{t("home.soloHint")}</small>
            </Button>
          )}
        </div>
      </div>
      <GameChoice chosen={card} onChoose={setCard} />
      <SwitchHint />
      <p class="credit">
        {t("home.credit")} <a href={urlOf("licences.txt")}>{t("home.licences")}</a>
      </p>
    </Screen>
  );
}

function CodeForm({ onCode }: { onCode: (code: string) => void }) {
  const [typed, setTyped] = useState("");
  const [refused, setRefused] = useState(false);
  const submit = () => {
    const code = readCode(typed);
    if (code) onCode(code);
    setRefused(!code);
  };
  const addLetter = (letter: string) => {
    const code = readCode(typed + letter);
    if (code) onCode(code);
    setTyped((typed + letter).slice(-CODE_LENGTH));
  };

  return (
    <form
      class="card code-form"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <h2>{t("home.joinTitle")}</h2>
      <label for="code">{t("home.codeLabel")}</label>
      <input
        id="code"
        dir="ltr"
        value={typed}
        autocomplete="off"
        autocapitalize="characters"
        spellcheck={false}
        enterkeyhint="go"
        aria-invalid={refused}
        aria-describedby="code-problem"
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <div class="buttons">
        <DialogButton title={t("home.letters")} picture={PICTURES.letters}>
          <output class="typed" dir="ltr" translate={false}>
            {typed.toUpperCase().padEnd(CODE_LENGTH, "_")}
          </output>
          <div class="letters" dir="ltr" translate={false}>
            {Array.from(CODE_CHARACTERS, (letter) => (
              <Button key={letter} onPress={() => addLetter(letter)}>
                {letter}
              </Button>
            ))}
          </div>
          <Button sign="left" onPress={() => setTyped(typed.slice(0, -1))}>
            {t("home.erase")}
          </Button>
        </DialogButton>
        <Button kind="go" sign="play" onPress={submit}>
          {t("home.join")}
        </Button>
      </div>
      <p id="code-problem" class="problem" role="alert">
        {refused && t("home.badCode", { length: CODE_LENGTH })}
      </p>
    </form>
  );
}

function PracticeRoles({ visit, card, onBack }: { visit: Visit; card: GameCard; onBack: () => void }) {
  return (
    <Screen kind="centred" title={t("join.roleTitle")}>
      <div class="choices roles">
        {Object.keys(card.roles).map((role) => (
          <RoleButton key={role} card={card} role={role} onPress={() => visit.practise(card, role)} />
        ))}
      </div>
      <Button sign="left" onPress={onBack}>
        {t("back")}
      </Button>
      <SwitchHint />
    </Screen>
  );
}
