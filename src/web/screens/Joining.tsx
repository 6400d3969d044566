import { useRef, useState } from "preact/hooks";
import { MAX_NAME_LENGTH } from "../../protocol/bounds.ts";
import { COLORS, type Color } from "../../protocol/vocabulary.ts";
import { useDevice } from "../access/Device.ts";
import { Avatar } from "../art/Avatar.tsx";
import { PICTURES } from "../art/pictures.ts";
import { roleName, wordingOf } from "../cards.ts";
import { Button } from "../parts/Button.tsx";
import { RoleButton } from "../parts/RoleButton.tsx";
import { Screen } from "../parts/Screen.tsx";
import { SwitchHint } from "../parts/SwitchHint.tsx";
import { offerName } from "../session/seats.ts";
import type { InSession } from "../session/Session.ts";
import { isColorFree, isRoleFree } from "../session/view.ts";
import { t } from "../texts.ts";

/** What the server takes as a name. */
function tidyName(typed: string): string {
  return Array.from(typed.replace(/[\p{Cc}\p{Cs}]/gu, "").trim())
    .slice(0, MAX_NAME_LENGTH)
    .join("");
}

export function Joining({ session, view }: InSession) {
  const { card } = session;
  const { voice } = useDevice();
  const [typed, setTyped] = useState<string>();
  const [roleToColor, setRoleToColor] = useState<string>();
  const sitting = useRef(false);
  const name = typed ?? session.seat.userId;

  const sit = async (role: string, color: Color | null) => {
    if (sitting.current) return;
    sitting.current = true;
    const seated = await session.takeSeat(tidyName(name) || session.seat.userId, role, color);
    sitting.current = false;
    if (!seated) setRoleToColor(undefined);
  };
  const chooseRole = (role: string) => {
    voice.say(roleName(card, role));
    if (card.roles[role]?.choosesColor) setRoleToColor(role);
    else void sit(role, null);
  };
  const chooseColor = (role: string, color: Color) => {
    voice.say(t(`colors.${color}`));
    void sit(role, color);
  };
  const offerAnother = () => {
    const offered = offerName([name, ...view.people.map((person) => person.name)]);
    setTyped(offered);
    voice.say(offered);
  };

  if (roleToColor && isRoleFree(view, card, roleToColor)) {
    return (
      <Screen kind="centred" title={wordingOf(card, "join.colorTitle")}>
        <div class="choices colors">
          {COLORS.map((color) => (
            <Button
              key={color}
              kind="tile"
              disabled={!isColorFree(view, color)}
              onPress={() => chooseColor(roleToColor, color)}
            >
              <Avatar card={card} color={color} face={view.me?.face} />
              <b>{t(`colors.${color}`)}</b>{" "}
              <small>{isColorFree(view, color) ? card.colorHint?.(color) : t("join.taken")}</small>
            </Button>
          ))}
        </div>
        <Button sign="left" onPress={() => setRoleToColor(undefined)}>
          {t("back")}
        </Button>
        <SwitchHint />
      </Screen>
    );
  }

  const roles = [...Object.keys(card.roles), "Spectator"];
  const lacksTeacher = view.hosted && !view.people.some(({ role }) => role === "Presenter");
  return (
    <Screen kind="centred" title={t("join.roleTitle")}>
      <div class="choices roles">
        {roles.map((role) => (
          <RoleButton
            key={role}
            card={card}
            role={role}
            full={!isRoleFree(view, card, role)}
            onPress={() => chooseRole(role)}
          />
        ))}
      </div>
      {roles.some((role) => !isRoleFree(view, card, role)) && <p>{t("join.someFull")}</p>}
      <div class="card name-card">
        <label for="name">{t("join.name")}</label>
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
          <span class="wide-only">{t("join.otherName")}</span>
        </Button>
      </div>
      {lacksTeacher && (
        <Button picture={PICTURES.teacher} onPress={() => chooseRole("Presenter")}>
          {t("join.asTeacher")}
        </Button>
      )}
      <SwitchHint />
    </Screen>
  );
}
