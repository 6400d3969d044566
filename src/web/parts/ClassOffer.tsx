import { useEffect, useState } from "preact/hooks";
import { useDevice } from "../access/Device.ts";
import type { OfferedClass } from "../session/teacherLink.ts";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";

/** Takes the class from a teacher's link. It asks first if this device would lose another class's key. */
export function ClassOffer({ offer }: { offer: OfferedClass }) {
  const { notices } = useDevice();
  const [asking, setAsking] = useState(offer.replacesAnother);
  const accept = () => {
    offer.accept();
    notices.show(t("class.adopted"));
    setAsking(false);
  };
  useEffect(() => {
    if (!offer.replacesAnother) accept();
  }, [offer]);
  if (!asking) return null;
  return (
    <Dialog
      kind="small"
      title={t("class.offerTitle")}
      closeLabel={t("class.keep")}
      onClose={() => setAsking(false)}
    >
      <p>{t("class.offerWarning")}</p>
      <Button onPress={accept}>{t("class.adopt")}</Button>
    </Dialog>
  );
}
