import step from "emoji:footprints";
import none from "emoji:person-running";
import wait from "emoji:shield";
import { useDevice } from "../../../../web/access/Device.ts";
import { Button } from "../../../../web/parts/Button.tsx";
import { HELPS, type Help } from "../../vocabulary.ts";
import { OWN_HELP } from "../settings.ts";
import { t } from "../texts.ts";

const HELP_PICTURES: Record<Help, string> = { none, wait, step };

/** A child's choice of their own help, which the device remembers. */
export function HelpChoice({ help, onChange }: { help: Help | undefined; onChange: (help: Help) => void }) {
  const { preferences } = useDevice();
  const choose = (chosen: Help) => {
    preferences.set(OWN_HELP, chosen);
    onChange(chosen);
  };
  return (
    <div class="snake-tiles snake-helps" role="group" aria-label={t("help.title")}>
      {HELPS.map((each) => (
        <Button
          key={each}
          kind="tile"
          picture={HELP_PICTURES[each]}
          pressed={each === help}
          onPress={() => choose(each)}
        >
          <b>{t(`help.${each}`)}</b>
          <small>{t(`help.${each}.hint`)}</small>
        </Button>
      ))}
    </div>
  );
}
