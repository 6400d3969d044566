import { PICTURES } from "../art/pictures.ts";
import { useOnDemand } from "../loading/useOnDemand.ts";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";

/** Opens the editor of the class's words, in a game that plays with them. */
export function WordsButton({ session, view }: InSession) {
  const { module, open, close } = useOnDemand("words", () => import("../words/WordsEditor.tsx"));
  if (!session.card.usesWords) return null;
  return (
    <>
      <Button once picture={PICTURES.words} onPress={open}>
        {t("words.edit")}
      </Button>
      {module && <module.WordsEditor session={session} view={view} onClose={close} />}
    </>
  );
}

export function TalkerButton({ session }: Pick<InSession, "session">) {
  const { module, open, close } = useOnDemand("talker", () => import("../words/TalkerSetup.tsx"));
  return (
    <>
      <Button once picture={PICTURES.words} onPress={open}>
        {t("words.talker")}
      </Button>
      {module && <module.TalkerSetup session={session} onClose={close} />}
    </>
  );
}
