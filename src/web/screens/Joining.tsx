import { useRef, useState } from "preact/hooks";
import { COLORS, type Color } from "../../protocol/vocabulary.ts";
import { useDevice } from "../access/Device.ts";
import { Avatar } from "../art/Avatar.tsx";
import { PICTURES } from "../art/pictures.ts";
import { roleName, wordingOf } from "../cards.ts";
import { Button } from "../parts/Button.tsx";
import { RoleButton } from "../parts/RoleButton.tsx";
import { Screen } from "../parts/Screen.tsx";
import { SwitchHint } from "../parts/SwitchHint.tsx";
import { useOwnOpenSession } from "../session/useOwnOpenSession.ts";
import { offerName } from "../session/seats.ts";
import type { InSession } from "../session/Session.ts";
import { tidyName } from "../session/tidyName.ts";
import { isColorFree, isRoleFree } from "../session/view.ts";
import { t } from "../texts.ts";

export function Joining({ session, view }: InSession) {
  const { card } = session;
  const { voice } = useDevice();
  const [typed, setTyped] = useState<string>();
  const [roleToColor, setRoleToColor] = useState<string>();
  const ownSession = useOwnOpenSession();
  const sitting = useRef(false);
  const name = typed ?? session.seat.userId;

  const sit = async (role: string, color: Color | null) => {
    if (sitting.current) return false;
    sitting.current = true;
    const seated = await session.takeSeat(tidyName(name) || session.seat.userId, role, color);
    sitting.current = false;
    if (!seated) setRoleToColor(undefined);
    return seated;
  };
  const waitFor = async (role: string) => {
    voice.say(t("line.join"));
    if (await sit("Spectator", null)) session.send("JOIN_LINE", { role });
  };
  const chooseRole = (role: string) => {
    session.loadScreens();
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
              once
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
  const mayTeach = view.hasClass ? ownSession === session.seat.code : lacksTeacher;
  return (
    <Screen kind="centred joining" title={t("join.roleTitle")}>
      <div class="card name-card" data-aside>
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
      <div class="choices roles" role="group" aria-label={t("join.roleTitle")}>
        {roles.map((role) => {
          const full = !isRoleFree(view, card, role);
          return (
            <div key={role} class="role">
              <RoleButton card={card} role={role} full={full} onPress={() => chooseRole(role)} />
              {full && (
                <Button
                  once
                  kind="go"
                  picture={PICTURES.waiting}
                  label={t("line.joinAs", { role: roleName(card, role) })}
                  onPress={() => void waitFor(role)}
                >
                  {t("line.join")}
                </Button>
              )}
            </div>
          );
        })}
      </div>
      {mayTeach && (
        <Button picture={PICTURES.teacher} onPress={() => chooseRole("Presenter")}>
          {t("join.asTeacher")}
        </Button>
      )}
      <SwitchHint />
    </Screen>
  );
}
