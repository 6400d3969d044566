import { Picture } from "../../../../web/art/Picture.tsx";
import { Face } from "../../../../web/parts/Face.tsx";
import { Name } from "../../../../web/parts/Name.tsx";
import { Standings } from "../../../../web/parts/Standings.tsx";
import { PICK_PICTURE, TARGET_PICTURE } from "../art/pictures.ts";
import { t } from "../texts.ts";
import type { HippoView, InHippoSession } from "../view.ts";

/** The standings, and beside them what the food picker's words brought about. */
export function Results({ session, view }: InHippoSession) {
  const { picker } = view;
  return (
    <Standings session={session} view={view}>
      {picker && (
        <section class="card picker-part">
          <Face card={session.card} of={picker} />
          <h2>
            <Name>{picker.name}</Name>
          </h2>
          <PickerFigures view={view} />
        </section>
      )}
    </Standings>
  );
}

export function PickerFigures({ view: { round } }: { view: HippoView }) {
  return (
    <p class="picker-figures">
      <span>
        <Picture src={PICK_PICTURE} /> {t("end.picked", { picks: round.picks })}
      </span>{" "}
      <span>
        <Picture src={TARGET_PICTURE} /> {t("end.caught", { catches: round.picksCaught })}
      </span>
    </p>
  );
}
