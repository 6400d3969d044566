import { Button } from "../../../../web/parts/Button.tsx";
import { Arrow } from "../art/Arrow.tsx";
import { t } from "../texts.ts";
import type { Steering } from "./useSteering.ts";

export function ArrowPad({ steering, disabled }: { steering: Steering; disabled: boolean }) {
  return (
    <div
      class="snake-pad"
      dir="ltr"
      role="group"
      aria-label={t("steering")}
      // The focus stays away, so that Space is still the switch.
      onMouseDown={(event) => event.preventDefault()}
    >
      {(["up", "left", "right", "down"] as const).map((direction) => (
        <Button
          key={direction}
          kind={direction === steering.ring?.lit ? `${direction} lit` : direction}
          label={t(`directions.${direction}`)}
          disabled={disabled}
          onPress={() => steering.turn(direction)}
        >
          <Arrow direction={direction} />
        </Button>
      ))}
    </div>
  );
}
