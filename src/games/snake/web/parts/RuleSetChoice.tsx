import type { ComponentChildren } from "preact";
import { Button } from "../../../../web/parts/Button.tsx";
import { RULE_SET_NAMES, RULE_SET_PICTURES, type RuleSet } from "../ruleSets.ts";
import { t } from "../texts.ts";

interface Props {
  chosen: RuleSet | undefined;
  onChange: (set: RuleSet) => void;
  /** What stands under a set's name. */
  noteOf?: (set: RuleSet) => ComponentChildren;
}

export function RuleSetChoice({ chosen, onChange, noteOf }: Props) {
  return (
    <div class="snake-sets">
      <div class="snake-tiles" role="group" aria-label={t("sets.title")}>
        {RULE_SET_NAMES.map((set) => (
          <Button
            key={set}
            kind="tile"
            picture={RULE_SET_PICTURES[set]}
            pressed={set === chosen}
            onPress={() => onChange(set)}
          >
            <b>{t(`sets.${set}`)}</b>
            {noteOf?.(set)}
          </Button>
        ))}
      </div>
      <p class="hint">{t(`sets.${chosen ?? "own"}.hint`)}</p>
    </div>
  );
}
