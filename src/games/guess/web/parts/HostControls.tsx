import { Button } from "../../../../web/parts/Button.tsx";
import { isFlash } from "../../vocabulary.ts";
import { t } from "../texts.ts";
import type { InGuessSession } from "../view.ts";

export function HostControls({ session, view }: InGuessSession) {
  return (
    <>
      <Button once sign="right" onPress={() => session.send("NEXT", {})}>
        <span class="wide-only">{t("host.next")}</span>
      </Button>
      <Button
        once
        sign="cross"
        disabled={isFlash(view.stage)}
        onPress={() => session.send("NEXT", { skip: true })}
      >
        <span class="wide-only">{t("host.skip")}</span>
      </Button>
    </>
  );
}
