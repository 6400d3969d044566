import { useState } from "preact/hooks";
import { roleName } from "../cards.ts";
import { isolate } from "../loading/catalogue.ts";
import type { InSession } from "../session/Session.ts";
import { tidyName } from "../session/tidyName.ts";
import { isRoleFree, type Person } from "../session/view.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";
import { Field, Toggle } from "./fields.tsx";

/** What the host can decide about one child: their seat, whether they keep it, and their name. */
export function PersonDialog({
  session,
  view,
  person,
  onClose,
}: InSession & { person: Person; onClose: () => void }) {
  const { card } = session;
  const [typed, setTyped] = useState(person.name);
  const targetUserId = person.name;
  const userId = tidyName(typed);
  const mayRename = !view.inRound && userId !== "" && userId !== person.name;
  const rename = () => {
    if (mayRename) session.send("RENAME", { targetUserId, userId });
    onClose();
  };
  return (
    <Dialog kind="small" title={isolate(person.name)} onClose={onClose}>
      <Field label={t("person.seat")}>
        {[...Object.keys(card.roles), "Spectator"].map((role) => (
          <Button
            key={role}
            pressed={role === person.role}
            disabled={role !== person.role && !isRoleFree(view, card, role)}
            onPress={() => session.send("SET_ROLE", { targetUserId, role })}
          >
            {roleName(card, role)}
          </Button>
        ))}
      </Field>
      <Toggle
        label={t("person.pin")}
        on={person.pinned}
        onChange={(pinned) => session.send("PIN_SEAT", { targetUserId, pinned })}
      />
      <p class="hint">{t("person.pinHint")}</p>
      {!view.inRound && (
        <form
          class="say-field"
          onSubmit={(event) => {
            event.preventDefault();
            rename();
          }}
        >
          <input
            dir="auto"
            aria-label={t("person.name")}
            value={typed}
            autocomplete="off"
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
          <button class="button" data-once disabled={!mayRename}>
            {t("person.rename")}
          </button>
        </form>
      )}
    </Dialog>
  );
}
