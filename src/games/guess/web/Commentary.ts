import { useEffect } from "preact/hooks";
import { useDevice } from "../../../web/access/Device.ts";
import { headlineOf, spokenCard } from "./narration.ts";
import { gainOf, type InGuessSession } from "./view.ts";

/** How long the votes are shown before the answer. The styles wait as long, as `--suspense`. */
const SUSPENSE_MS = 1500;

/**
 * The projector speaks each card and each question. A child's device does so only where there is no projector,
 * or for a child who has spoken cues. It never speaks a secret unasked, since the neighbours would hear.
 */
export function Commentary({ view }: InGuessSession): null {
  const { voice, chimes, notices, preferences } = useDevice();
  const { me, stage, cardNumber, card } = view;
  const isProjector = me?.role === "Presenter";
  const speaks = isProjector || !view.hosted || preferences.now.spokenCues;

  useEffect(() => {
    if (me?.role === "pending" || ["", "lock", "reaction", "score"].includes(stage)) return undefined;
    const tell = () => {
      const said = stage === "context" ? spokenCard(view, card) : ([headlineOf(view)] as [string]);
      if (speaks) voice.say(...said);
      if (stage === "context") notices.tellScreenReader(said[0]);
      if (stage === "reveal" && (isProjector || gainOf(view, me?.name ?? "") > 0)) chimes.play("correct");
    };
    const timer = setTimeout(tell, stage === "reveal" ? SUSPENSE_MS : 0);
    return () => clearTimeout(timer);
    // The card after a skipped one has the same number and stage, so its type and label count too.
  }, [stage, cardNumber, card.type, card.label]);
  return null;
}
