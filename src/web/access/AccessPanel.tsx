import type { ComponentChildren } from "preact";
import { wordingOf } from "../cards.ts";
import type { GameCard } from "../game.ts";
import { Button } from "../parts/Button.tsx";
import { Choice, Field, Stepper, Toggle } from "../parts/fields.tsx";
import { t } from "../texts.ts";
import { useDevice } from "./Device.ts";
import { LanguageChoice } from "./LanguageChoice.tsx";
import { BUTTON_SIZES, SCAN_MODES, STEPS } from "./Preferences.ts";

const seconds = (ms: number) => t("access.seconds", { seconds: ms / 1000 });

/** `children` go with the ways of speaking and hearing. */
export function AccessPanel({ card, children }: { card: GameCard; children?: ComponentChildren }) {
  const { preferences } = useDevice();
  const { now } = preferences;
  const toggle = (label: string, name: "spokenCues" | "dwell" | "highContrast" | "lowSensory" | "mute") => (
    <Toggle label={label} on={now[name]} onChange={(on) => preferences.change({ [name]: on })} />
  );
  const stepper = (label: string, name: keyof typeof STEPS, nameOf: (value: number) => string) => (
    <Stepper
      label={label}
      values={STEPS[name]}
      value={now[name]}
      nameOf={nameOf}
      onChange={(value) => preferences.change({ [name]: value })}
    />
  );

  return (
    <div class="access-panel">
      <section>
        <h3>{t("access.switches")}</h3>
        <Choice
          label={t("access.scanning")}
          hint={wordingOf(card, `access.scanHints.${now.scanning}`)}
          values={SCAN_MODES}
          value={now.scanning}
          nameOf={(mode) => t(`access.scanModes.${mode}`)}
          onChange={(scanning) => preferences.change({ scanning })}
        />
        {stepper(t("access.scanStep"), "scanStepMs", seconds)}
        {card.AccessSettings && <card.AccessSettings />}
        {toggle(t("access.cues"), "spokenCues")}
      </section>
      <section>
        <h3>{t("access.pointing")}</h3>
        <Choice
          label={t("access.size")}
          values={BUTTON_SIZES}
          value={now.buttonSize}
          nameOf={(size) => t(`access.sizes.${size}`)}
          onChange={(buttonSize) => preferences.change({ buttonSize })}
        />
        {toggle(t("access.dwell"), "dwell")}
        {stepper(t("access.dwellTime"), "dwellMs", seconds)}
        {stepper(t("access.repeat"), "repeatMs", (ms) => (ms === 0 ? t("access.off") : seconds(ms)))}
      </section>
      <section>
        <h3>{t("access.seeing")}</h3>
        {toggle(t("access.contrast"), "highContrast")}
        {toggle(t("access.calm"), "lowSensory")}
        <LanguageChoice />
      </section>
      <section>
        <h3>{t("access.hearing")}</h3>
        {toggle(t("access.mute"), "mute")}
        <VoiceField />
        {children}
      </section>
      <p class="hint">{t("access.saved")}</p>
    </div>
  );
}

function VoiceField() {
  const { preferences, voice } = useDevice();
  const choices = [{ voiceURI: "", name: t("access.standardVoice") }, ...voice.choices.value];
  const index = Math.max(
    0,
    choices.findIndex(({ voiceURI }) => voiceURI === preferences.now.voice),
  );
  const move = (by: number) => {
    preferences.change({ voice: choices.at((index + by) % choices.length)?.voiceURI ?? "" });
    voice.say(t("access.voiceSample"));
  };
  return (
    <Field label={t("access.voice")}>
      <Button
        kind="round"
        sign="left"
        label={t("stepper.previous", { what: t("access.voice") })}
        onPress={() => move(-1)}
      />
      <output>{choices[index]?.name}</output>
      <Button
        kind="round"
        sign="right"
        label={t("stepper.next", { what: t("access.voice") })}
        onPress={() => move(1)}
      />
    </Field>
  );
}
