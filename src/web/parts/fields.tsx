import type { ComponentChildren } from "preact";
import { t } from "../texts.ts";
import { Button } from "./Button.tsx";

// Every setting is made of buttons, so that a switch or a gaze can work it.

export function Field({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string;
  children: ComponentChildren;
}) {
  return (
    <div class="field" role="group" aria-label={label}>
      <span class="field-label">{label}</span>
      <div class="field-buttons">{children}</div>
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
}

interface ChoiceProps<Value> {
  label: string;
  values: readonly Value[];
  value: Value;
  nameOf: (value: Value) => string;
  onChange: (value: Value) => void;
}

export function Choice<Value>(props: ChoiceProps<Value> & { hint?: string }) {
  return (
    <Field label={props.label} hint={props.hint}>
      {props.values.map((value) => (
        <Button key={value} pressed={value === props.value} onPress={() => props.onChange(value)}>
          {props.nameOf(value)}
        </Button>
      ))}
    </Field>
  );
}

export function Toggle({
  label,
  on,
  onChange,
}: {
  label: string;
  on: boolean;
  onChange: (on: boolean) => void;
}) {
  return (
    <button
      type="button"
      class="button toggle"
      role="switch"
      data-once
      aria-checked={on}
      onClick={() => onChange(!on)}
    >
      <b>{label}</b>
      <span class="toggle-state" aria-hidden="true">
        {on ? t("access.on") : t("access.off")}
        <span class="toggle-track" />
      </span>
    </button>
  );
}

/** Steps through rising `values`. At either end it stays, and keeps the focus. */
export function Stepper({ label, values, value, nameOf, onChange }: ChoiceProps<number>) {
  const lower = values.findLast((step) => step < value) ?? value;
  const higher = values.find((step) => step > value) ?? value;
  return (
    <Field label={label}>
      <Button
        kind="round"
        sign="minus"
        label={t("stepper.less", { what: label })}
        onPress={() => onChange(lower)}
      />
      <output>{nameOf(value)}</output>
      <Button
        kind="round"
        sign="plus"
        label={t("stepper.more", { what: label })}
        onPress={() => onChange(higher)}
      />
    </Field>
  );
}
