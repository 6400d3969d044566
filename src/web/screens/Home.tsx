import { useEffect, useState } from "preact/hooks";
import { CODE_LENGTH } from "../../protocol/bounds.ts";
import { Hippo } from "../art/Hippo.tsx";
import { Picture } from "../art/Picture.tsx";
import { FOOD_PICTURES, PICTURES } from "../art/pictures.ts";
import { Button } from "../parts/Button.tsx";
import { DialogButton } from "../parts/DialogButton.tsx";
import { RoleButton } from "../parts/RoleButton.tsx";
import { Screen } from "../parts/Screen.tsx";
import { SwitchHint } from "../parts/SwitchHint.tsx";
import type { Seat } from "../session/seats.ts";
import { readCode, type Visit } from "../session/Visit.ts";
import { words } from "../words.ts";

const CODE_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

export function Home({ visit }: { visit: Visit }) {
  const [practising, setPractising] = useState(false);
  const [lastSeat, setLastSeat] = useState<Seat>();
  useEffect(() => void visit.shelf.find().then(setLastSeat), [visit]);

  if (practising) return <PracticeRoles visit={visit} onBack={() => setPractising(false)} />;
  return (
    <Screen kind="home" title={words.title}>
      <div class="parade">
        <Hippo color="blue" />
        <Picture src={FOOD_PICTURES.carrot} />
        <Hippo color="pink" mood="happy" />
        <Picture src={FOOD_PICTURES.apple} />
        <Hippo color="purple" mood="hungry" />
        <Picture src={FOOD_PICTURES.broccoli} />
        <Hippo color="orange" mood="happy" />
        <Picture src={FOOD_PICTURES.donut} />
        <Hippo color="green" />
      </div>
      <p class="tagline">{words.home.tagline}</p>
      {lastSeat && (
        <Button kind="go" sign="play" onPress={() => visit.sit(lastSeat, true)}>
          {words.home.resume(lastSeat.userId, lastSeat.code)}
        </Button>
      )}
      <div class="ways-in">
        <CodeForm onCode={(code) => void visit.join(code)} />
        <div class="choices">
          <Button kind="tile" picture={PICTURES.robot} onPress={() => setPractising(true)}>
            <b>{words.home.practise}</b> <small>{words.home.practiseHint}</small>
          </Button>
          <Button kind="tile" picture={PICTURES.teacher} onPress={() => visit.host()}>
            <b>{words.home.host}</b> <small>{words.home.hostHint}</small>
          </Button>
        </div>
      </div>
      <SwitchHint />
      <p class="credit">
        {words.home.credit} <a href="/licences.txt">{words.home.licences}</a>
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
      <h2>{words.home.joinTitle}</h2>
      <label for="code">{words.home.codeLabel}</label>
      <input
        id="code"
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
        <DialogButton title={words.home.letters} picture={PICTURES.letters}>
          <output class="typed">{typed.toUpperCase().padEnd(CODE_LENGTH, "_")}</output>
          <div class="letters">
            {Array.from(CODE_CHARACTERS, (letter) => (
              <Button key={letter} onPress={() => addLetter(letter)}>
                {letter}
              </Button>
            ))}
          </div>
          <Button sign="left" onPress={() => setTyped(typed.slice(0, -1))}>
            {words.home.erase}
          </Button>
        </DialogButton>
        <Button kind="go" sign="play" onPress={submit}>
          {words.home.join}
        </Button>
      </div>
      <p id="code-problem" class="problem" role="alert">
        {refused && words.home.badCode(CODE_LENGTH)}
      </p>
    </form>
  );
}

function PracticeRoles({ visit, onBack }: { visit: Visit; onBack: () => void }) {
  return (
    <Screen kind="centred" title={words.join.roleTitle}>
      <div class="choices roles">
        <RoleButton of="Hippo Player" onPress={() => visit.practise("Hippo Player")} />
        <RoleButton of="AAC User" onPress={() => visit.practise("AAC User")} />
      </div>
      <Button sign="left" onPress={onBack}>
        {words.back}
      </Button>
      <SwitchHint />
    </Screen>
  );
}
