import { useRef, useState } from "preact/hooks";
import { MAX_NAME_LENGTH } from "../../protocol/bounds.ts";
import { COLORS, type Color } from "../../protocol/vocabulary.ts";
import { useDevice } from "../access/Device.ts";
import { Hippo } from "../art/Hippo.tsx";
import { PICTURES } from "../art/pictures.ts";
import { Button } from "../parts/Button.tsx";
import { RoleButton, type ChosenRole } from "../parts/RoleButton.tsx";
import { Screen } from "../parts/Screen.tsx";
import { SwitchHint } from "../parts/SwitchHint.tsx";
import { offerName } from "../session/seats.ts";
import type { InSession } from "../session/Session.ts";
import { isColorFree, isRoleFree } from "../session/view.ts";
import { words } from "../words.ts";

/** What the server takes as a name. */
function tidyName(typed: string): string {
  return Array.from(typed.replace(/[\p{Cc}\p{Cs}]/gu, "").trim())
    .slice(0, MAX_NAME_LENGTH)
    .join("");
}

export function Joining({ session, view }: InSession) {
  const { voice } = useDevice();
  const [typed, setTyped] = useState<string>();
  const [choosingColor, setChoosingColor] = useState(false);
  const sitting = useRef(false);
  const name = typed ?? session.seat.userId;

  const sit = async (role: ChosenRole, color: Color | null) => {
    if (sitting.current) return;
    sitting.current = true;
    const seated = await session.takeSeat(tidyName(name) || session.seat.userId, role, color);
    sitting.current = false;
    if (!seated) setChoosingColor(false);
  };
  const chooseRole = (role: ChosenRole) => {
    voice.say(words.roles[role]);
    if (role === "Hippo Player") setChoosingColor(true);
    else void sit(role, null);
  };
  const chooseColor = (color: Color) => {
    voice.say(words.colors[color].name);
    void sit("Hippo Player", color);
  };
  const offerAnother = () => {
    const offered = offerName([name, ...view.people.map((person) => person.name)]);
    setTyped(offered);
    voice.say(offered);
  };

  if (choosingColor && isRoleFree(view, "Hippo Player")) {
    return (
      <Screen kind="centred" title={words.join.colorTitle}>
        <div class="choices colors">
          {COLORS.map((color) => (
            <Button
              key={color}
              kind="tile"
              disabled={!isColorFree(view, color)}
              onPress={() => chooseColor(color)}
            >
              <Hippo color={color} />
              <b>{words.colors[color].name}</b>{" "}
              <small>{isColorFree(view, color) ? words.colors[color].wears : words.join.taken}</small>
            </Button>
          ))}
        </div>
        <Button sign="left" onPress={() => setChoosingColor(false)}>
          {words.back}
        </Button>
        <SwitchHint />
      </Screen>
    );
  }

  const roles: ChosenRole[] = ["Hippo Player", "AAC User", "Spectator"];
  const lacksTeacher = view.hosted && !view.people.some(({ role }) => role === "Presenter");
  return (
    <Screen kind="centred" title={words.join.roleTitle}>
      <div class="choices roles">
        {roles.map((role) => (
          <RoleButton key={role} of={role} full={!isRoleFree(view, role)} onPress={() => chooseRole(role)} />
        ))}
      </div>
      {roles.some((role) => !isRoleFree(view, role)) && <p>{words.join.someFull}</p>}
      <div class="card name-card">
        <label for="name">{words.join.name}</label>
        <input
          id="name"
          dir="auto"
          value={name}
          autocomplete="off"
          spellcheck={false}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onKeyDown={(event) => event.key === "Enter" && document.querySelector("h1")?.focus()}
        />
        <Button picture={PICTURES.dice} onPress={offerAnother}>
          <span class="wide-only">{words.join.otherName}</span>
        </Button>
      </div>
      {lacksTeacher && (
        <Button picture={PICTURES.teacher} onPress={() => chooseRole("Presenter")}>
          {words.join.asTeacher}
        </Button>
      )}
      <SwitchHint />
    </Screen>
  );
}
