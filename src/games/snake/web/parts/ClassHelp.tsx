import buoy from "emoji:ring-buoy";
import { useState } from "preact/hooks";
import { DialogButton } from "../../../../web/parts/DialogButton.tsx";
import { Choice, Toggle } from "../../../../web/parts/fields.tsx";
import { HELPS, type Help } from "../../vocabulary.ts";
import { t } from "../texts.ts";
import type { InSnakeSession } from "../view.ts";

/** The teacher's way to set each child's help. */
export function ClassHelp({ session, view }: InSnakeSession) {
  if (view.me?.role !== "Presenter") return null;
  return (
    <DialogButton title={t("help.title")} picture={buoy}>
      <HelpList session={session} view={view} />
    </DialogButton>
  );
}

/** The teacher's screen is often the projector, so nothing says who has help until the teacher asks. */
function HelpList({ session, view }: InSnakeSession) {
  const [isShown, setShown] = useState(false);
  const [changed, setChanged] = useState("");
  const children = view.helps.filter(({ name }) => view.players.some((one) => one.name === name && !one.bot));
  return (
    <>
      <p>{t("help.explained")}</p>
      <Toggle label={t("help.show")} on={isShown} onChange={setShown} />
      {children.length === 0 && <p class="hint">{t("help.nobody")}</p>}
      {children.map(({ name, help }) => (
        <Choice<Help | undefined>
          key={name}
          label={name}
          values={HELPS}
          value={isShown ? help : undefined}
          nameOf={(each = "none") => t(`help.${each}`)}
          onChange={(each = "none") => {
            session.send("SET_HELP", { help: each, targetUserId: name });
            setChanged(name);
          }}
        />
      ))}
      <p class="hint" role="status">
        {changed ? t("help.saved", { name: changed }) : t("help.private")}
      </p>
    </>
  );
}
