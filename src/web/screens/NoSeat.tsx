import { Avatar } from "../art/Avatar.tsx";
import { Picture } from "../art/Picture.tsx";
import { PICTURES } from "../art/pictures.ts";
import { FIRST_GAME } from "../cards.ts";
import { Button } from "../parts/Button.tsx";
import { Screen } from "../parts/Screen.tsx";
import { SwitchHint } from "../parts/SwitchHint.tsx";
import type { NoSeatReason } from "../session/noSeat.ts";
import { t } from "../texts.ts";

const WORTH_RETRYING: NoSeatReason[] = [
  "replaced",
  "session-full",
  "server-full",
  "refused",
  "not-loaded",
  "removed",
];

export function Looking({ slow, onHome }: { slow: boolean; onHome: () => void }) {
  return (
    <Screen kind="centred" title={t("join.looking")}>
      <div class="portrait">
        <Avatar card={FIRST_GAME} color="blue" />
      </div>
      <p role="status">{slow && t("link.slow")}</p>
      {slow && (
        <Button picture={PICTURES.home} onPress={onHome}>
          {t("trouble.home")}
        </Button>
      )}
    </Screen>
  );
}

/** Where the class link waits. The page joins the next session by itself. */
export function WaitingForClass() {
  return (
    <Screen kind="centred" title={t("class.waiting")}>
      <div class="portrait">
        <Avatar card={FIRST_GAME} color="green" />
      </div>
      <Picture src={PICTURES.waiting} kind="large" />
      <p>{t("class.waitingHelp")}</p>
      <SwitchHint />
    </Screen>
  );
}

export function NoSeat({
  reason,
  onRetry,
  onHome,
}: {
  reason: NoSeatReason;
  onRetry?: () => void;
  onHome: () => void;
}) {
  return (
    <Screen kind="centred" title={t(`trouble.reasons.${reason}.title`)}>
      <div class="portrait">
        <Avatar card={FIRST_GAME} color="purple" mood="sad" />
      </div>
      <p>{t(`trouble.reasons.${reason}.help`)}</p>
      <div class="buttons">
        {onRetry && WORTH_RETRYING.includes(reason) && (
          <Button kind="go big" sign="play" onPress={onRetry}>
            {t(
              reason === "replaced"
                ? "trouble.playHere"
                : reason === "removed"
                  ? "trouble.joinAgain"
                  : "trouble.retry",
            )}
          </Button>
        )}
        <Button kind="big" picture={PICTURES.home} onPress={onHome}>
          {reason === "wrong-code" ? t("trouble.retype") : t("trouble.home")}
        </Button>
      </div>
    </Screen>
  );
}
