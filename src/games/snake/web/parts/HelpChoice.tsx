import step from "emoji:footprints";
import none from "emoji:person-running";
import wait from "emoji:shield";
import { Button } from "../../../../web/parts/Button.tsx";
import { HELPS, type Help } from "../../vocabulary.ts";
import { t } from "../texts.ts";

export const HELP_PICTURES: Record<Help, string> = { none, wait, step };

/** A child's choice of their own help. */
export function HelpChoice({ help, onChange }: { help: Help | undefined; onChange: (help: Help) => void }) {
  return (
    <div class="snake-tiles snake-helps" role="group" aria-label={t("help.title")}>
      {HELPS.map((each) => (
        <Button
          key={each}
          kind="tile"
          picture={HELP_PICTURES[each]}
          pressed={each === help}
          onPress={() => onChange(each)}
        >
          <b>{t(`help.${each}`)}</b>
          <small>{t(`help.${each}.hint`)}</small>
        </Button>
      ))}
    </div>
  );
}
