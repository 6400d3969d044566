import { Button } from "../parts/Button.tsx";
import { Choice, Field, Stepper, Toggle } from "../parts/fields.tsx";
import { words } from "../words.ts";
import { useDevice } from "./Device.ts";
import { BUTTON_SIZES, SCAN_MODES, STEPS } from "./Preferences.ts";

const { access } = words;

export function AccessPanel() {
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
        <h3>{access.switches}</h3>
        <Choice
          label={access.scanning}
          hint={access.scanHints[now.scanning]}
          values={SCAN_MODES}
          value={now.scanning}
          nameOf={(mode) => access.scanModes[mode]}
          onChange={(scanning) => preferences.change({ scanning })}
        />
        {stepper(access.scanStep, "scanStepMs", access.seconds)}
        {stepper(access.sweep, "sweepSpeed", access.sweepValue)}
        {toggle(access.cues, "spokenCues")}
      </section>
      <section>
        <h3>{access.pointing}</h3>
        <Choice
          label={access.size}
          values={BUTTON_SIZES}
          value={now.buttonSize}
          nameOf={(size) => access.sizes[size]}
          onChange={(buttonSize) => preferences.change({ buttonSize })}
        />
        {toggle(access.dwell, "dwell")}
        {stepper(access.dwellTime, "dwellMs", access.seconds)}
        {stepper(access.repeat, "repeatMs", (ms) => (ms === 0 ? access.off : access.seconds(ms)))}
      </section>
      <section>
        <h3>{access.seeing}</h3>
        {toggle(access.contrast, "highContrast")}
        {toggle(access.calm, "lowSensory")}
      </section>
      <section>
        <h3>{access.hearing}</h3>
        {toggle(access.mute, "mute")}
        <VoiceField />
      </section>
      <p class="hint">{access.saved}</p>
    </div>
  );
}

function VoiceField() {
  const { preferences, voice } = useDevice();
  const choices = [{ voiceURI: "", name: access.standardVoice }, ...voice.choices.value];
  const index = Math.max(
    0,
    choices.findIndex(({ voiceURI }) => voiceURI === preferences.now.voice),
  );
  const move = (by: number) => {
    preferences.change({ voice: choices.at((index + by) % choices.length)?.voiceURI ?? "" });
    voice.say(access.voiceSample);
  };
  return (
    <Field label={access.voice}>
      <Button
        kind="round"
        sign="left"
        label={words.stepper.previous(access.voice)}
        onPress={() => move(-1)}
      />
      <output>{choices[index]?.name}</output>
      <Button kind="round" sign="right" label={words.stepper.next(access.voice)} onPress={() => move(1)} />
    </Field>
  );
}
