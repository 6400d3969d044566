import { computed, effect, untracked } from "@preact/signals";
import type { Preferences } from "./Preferences.ts";
import { cueFor, openDialog, remoteness, scanRows, type Row } from "./scanRows.ts";
import type { Voice } from "./Voice.ts";

/** A press this soon after steering ends was still meant for the game. */
const STRAY_PRESS_MS = 1000;

/** For how many steps the light stays off on a screen that has nothing for the child but its menu. */
const DARK_STEPS = 3;

/** Lights the page's buttons row by row, then one by one in the chosen row. */
export class Scanner {
  #row: Row = [];
  #button?: HTMLButtonElement;
  #timer?: number;
  #dialog?: HTMLDialogElement;
  /** While the switch steers in a game the scanner rests, but for a dialog or a pass that was asked for. */
  #resting = false;
  #onePass = false;
  #dark = false;
  #wokeAt = -Infinity;

  constructor(
    private readonly preferences: Preferences,
    private readonly voice: Voice,
  ) {
    const mode = computed(() => preferences.now.scanning);
    effect(() => {
      document.documentElement.dataset.scanning = mode.value;
      untracked(() => {
        this.restart();
      });
    });
    new MutationObserver(() => {
      this.#followPage();
    }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["disabled", "open"] });
  }

  get active(): boolean {
    return this.preferences.now.scanning !== "off" && (!this.#resting || this.#onePass || !!openDialog());
  }

  rest(resting: boolean): void {
    this.#resting = resting;
    if (!resting) this.#wokeAt = performance.now();
    this.restart();
  }

  /** Goes once through the buttons, although the scanner is resting. */
  passOnce(): void {
    this.#onePass = true;
    this.#light(scanRows().at(-1) ?? []);
  }

  restart(): void {
    this.#onePass = false;
    this.#dialog = openDialog();
    const first = this.active ? (scanRows()[0] ?? []) : [];
    if (first[0] && remoteness(first[0]) > 0) this.#stayDark();
    else this.#light(first);
  }

  /** A child who presses on after a round must not open the menu. Each press starts this wait again. */
  #stayDark(): void {
    this.#light([]);
    this.#dark = true;
    const { scanning, scanStepMs } = this.preferences.now;
    if (scanning === "one") this.#timer = window.setTimeout(() => this.advance(), DARK_STEPS * scanStepMs);
  }

  /** Past a row's last button the whole row is lit again, which is the way out of a wrong row. */
  advance(): void {
    if (this.#button) {
      const rest = this.#row.slice(this.#row.indexOf(this.#button) + 1);
      this.#light(this.#row, rest.find(isUsable));
      return;
    }
    const rows = scanRows();
    const next = rows[rows.findIndex((row) => row.some((button) => this.#row.includes(button))) + 1];
    if (next) this.#light(next);
    else this.restart();
  }

  choose(): void {
    if (performance.now() - this.#wokeAt < STRAY_PRESS_MS) return;
    const usable = this.#row.filter(isUsable);
    if (!this.#button && usable.length > 1) {
      this.#light(usable, usable[0]);
      return;
    }
    const button = this.#button ?? usable[0];
    button?.click();
    // Settings and letters are pressed several times running, so in a dialog the light stays where it is.
    if (button && openDialog()) this.#light(this.#row, this.#button);
    else this.restart();
  }

  #followPage(): void {
    if (this.preferences.now.scanning === "off") return;
    const lit = this.#button ? [this.#button] : this.#row;
    const isRemote = (row: Row) => row.every((button) => remoteness(button) > 0);
    if (this.#dark && scanRows().every(isRemote)) return;
    if (openDialog() !== this.#dialog || (this.active && !this.#row.some(isUsable))) this.restart();
    else if (this.active && !lit.some(isUsable)) this.#light(this.#row.filter(isUsable));
  }

  #light(row: Row, button?: HTMLButtonElement): void {
    clearTimeout(this.#timer);
    for (const old of this.#row) old.removeAttribute("data-scan");
    this.#dark = false;
    this.#row = row;
    this.#button = button;
    const lit = button ? [button] : row;
    if (lit.length === 0) return;

    for (const each of lit) each.setAttribute("data-scan", lit.length === 1 ? "button" : "row");
    lit[0]?.scrollIntoView({ block: "nearest" });
    const { scanning, scanStepMs, spokenCues } = this.preferences.now;
    if (spokenCues) this.voice.cue(cueFor(lit));
    if (scanning !== "one") return;
    this.#timer = window.setTimeout(() => {
      this.advance();
    }, scanStepMs);
  }
}

function isUsable(button: HTMLButtonElement): boolean {
  return button.isConnected && !button.disabled;
}
