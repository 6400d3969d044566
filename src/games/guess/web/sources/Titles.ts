import { distinct, fitted } from "../../labels.ts";
import { isRude } from "../../rudeWords.ts";
import { MAX_ACTIVITIES, type Activity } from "../../vocabulary.ts";
import { SourceProblem } from "./SourceProblem.ts";

/** Something that a source has found. It may be too long for a card, or come many times. */
export interface Title {
  type: string;
  label: string;
  sublabel?: string;
}

/** More titles are checked than offered, since some will turn out rude or the same. */
const MOST_CHECKED = 10 * MAX_ACTIVITIES;

/** Counts what a source finds, and offers the commonest. */
export class Titles {
  readonly #counts = new Map<string, { title: Title; times: number }>();

  add(title: Title): void {
    const key = `${title.label}\n${title.sublabel ?? ""}`;
    const count = this.#counts.get(key) ?? { title, times: 0 };
    count.times++;
    this.#counts.set(key, count);
  }

  commonest(): Activity[] {
    const activities = [...this.#counts.values()]
      .sort((a, b) => b.times - a.times)
      .slice(0, MOST_CHECKED)
      .map(({ title: { type, label, sublabel = "" } }) => ({
        type,
        label: fitted(label),
        sublabel: fitted(sublabel),
        icon: "",
      }))
      .filter(({ label, sublabel }) => label !== "" && !isRude(label) && !isRude(sublabel));
    if (activities.length === 0) throw new SourceProblem("empty");
    return distinct(activities).slice(0, MAX_ACTIVITIES);
  }
}
