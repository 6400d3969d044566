import { useEffect, useState } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import { askClassLink, ownLink, replaceClassLink } from "../session/classLink.ts";
import type { Session } from "../session/Session.ts";
import { teacherLinkPath } from "../session/teacherLink.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { Toggle } from "./fields.tsx";
import { SharedLink } from "./SharedLink.tsx";

/** The teacher's panel: the session's switches, the children's link, and the link for another device of their own. */
export function ClassSettings({ session }: { session?: Session }) {
  const view = session?.view.value;
  return (
    <>
      {session && view && (
        <Toggle
          label={t("class.reactions")}
          on={view.reactions}
          onChange={(reactions) => session.send("SET_CLASSROOM", { reactions })}
        />
      )}
      {view?.hasClass !== false && (
        <div class="class-links">
          <ClassLink />
          <TeacherLink />
        </div>
      )}
    </>
  );
}

function ClassLink() {
  const { notices } = useDevice();
  const token = ownLink.find();
  const [deadToken, setDeadToken] = useState<string>();
  const [asking, setAsking] = useState(false);
  useEffect(() => {
    if (token)
      askClassLink(token).then(
        ({ known }) => setDeadToken(known ? undefined : token),
        () => undefined,
      );
  }, [token]);
  const replace = () => {
    setAsking(false);
    replaceClassLink().catch(() => notices.show(t("errors.SERVER_UNAVAILABLE")));
  };
  const works = token !== deadToken && token !== undefined;
  return (
    <section class="card invitation">
      <h3>{t("class.link")}</h3>
      <p>{works ? t("class.linkHint") : t("class.noLink")}</p>
      {works && <SharedLink path={`class/${token}`} />}
      <p class="problem" role="alert">
        {asking && t("class.replaceWarning")}
      </p>
      <Button once onPress={works && !asking ? () => setAsking(true) : replace}>
        {works && !asking ? t("class.replace") : t("class.newLink")}
      </Button>
    </section>
  );
}

/** Hidden until it is asked for, as this screen is often on the projector. */
function TeacherLink() {
  const [shown, setShown] = useState(false);
  return (
    <section class="card invitation">
      <h3>{t("class.key")}</h3>
      <p>{t("class.keyHint")}</p>
      {shown && <SharedLink path={teacherLinkPath()} />}
      <Button once onPress={() => setShown(!shown)}>
        {shown ? t("class.hideKey") : t("class.showKey")}
      </Button>
    </section>
  );
}
