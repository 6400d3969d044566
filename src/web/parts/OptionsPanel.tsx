import { ROUND_SECONDS } from "../../protocol/bounds.ts";
import { clockText } from "../clockText.ts";
import type { InSession } from "../session/Session.ts";
import { t } from "../texts.ts";
import { Stepper } from "./fields.tsx";

const LENGTHS = [15, 30, 45, 60, 90, 120, 180, 240, 300, 420, 600, ROUND_SECONDS.max];

export function OptionsPanel({ session, view }: InSession) {
  const Fields = session.screens?.Options ?? RoundLength;
  return (
    <div class="options">
      <Fields session={session} view={view} />
    </div>
  );
}

export function RoundLength({ session, view }: InSession) {
  if (view.roundSeconds === 0) return null;
  return (
    <Stepper
      label={t("options.length")}
      values={LENGTHS}
      value={view.roundSeconds}
      nameOf={clockText}
      onChange={(roundSeconds) => session.send("SET_OPTIONS", { roundSeconds })}
    />
  );
}
