import { useRef, useState } from "preact/hooks";
import { Button } from "../parts/Button.tsx";
import { Dialog } from "../parts/Dialog.tsx";
import type { Session } from "../session/Session.ts";
import { renewTalkerKey, talkerKey } from "../session/talkerKey.ts";
import { useOrigins } from "../useOrigins.ts";
import { t } from "./texts.ts";
import "./words.css";

/** Shows the address by which a child's talker speaks for this device's seat. */
export function TalkerSetup({ session, onClose }: { session: Session; onClose: () => void }) {
  const [key, setKey] = useState(talkerKey);
  const [note, setNote] = useState("");
  const [asking, setAsking] = useState(false);
  const field = useRef<HTMLTextAreaElement>(null);
  const origin = useOrigins()?.[0] ?? location.origin;

  function copy(): void {
    field.current?.focus();
    field.current?.select();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- A page on plain HTTP has no clipboard API.
    setNote(document.execCommand("copy") ? t("talker.copied") : t("talker.copyYourself"));
  }

  function renew(): void {
    const renewed = renewTalkerKey();
    session.sendWhenOnline("SET_TALKER_KEY", { talkerKey: renewed });
    setKey(renewed);
    setAsking(false);
    setNote(t("talker.renewed"));
  }

  return (
    <Dialog title={t("talker.title")} kind="talker" onClose={onClose}>
      <section class="words-section">
        <h3>{t("talker.typingTitle")}</h3>
        <p>{t("talker.typing")}</p>
      </section>
      <section class="words-section">
        <h3>{t("talker.actionTitle")}</h3>
        <p>{t("talker.action")}</p>
        <div class="words-row">
          <label class="words-field">
            {t("talker.address")}
            <textarea ref={field} readOnly dir="ltr" rows={2} value={`${origin}/api/say/${key}`} />
          </label>
          <Button onPress={copy}>{t("talker.copy")}</Button>
        </div>
        <p role="status">{note}</p>
        <p class="hint">{asking ? t("talker.renewWarning") : t("talker.secret")}</p>
        <div class="words-row">
          <Button once onPress={() => setAsking(!asking)}>
            {asking ? t("talker.keep") : t("talker.renew")}
          </Button>
          {asking && (
            <Button once onPress={renew}>
              {t("talker.renewNow")}
            </Button>
          )}
        </div>
      </section>
    </Dialog>
  );
}
