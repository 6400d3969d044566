import { signal } from "@preact/signals";
import { keyOf } from "../../labels.ts";
import { MAX_ACTIVITIES, type Activity } from "../../vocabulary.ts";
import type { GuessView } from "../view.ts";

/** What this child has chosen. It is kept only while the page is open, since the device may be the whole class's. */
export class Draft {
  static readonly #bySession = new WeakMap<object, Draft>();

  /** Nothing until the child has chosen on this page, so that a reload does not wipe what the server has. */
  readonly ticked = signal<Activity[] | undefined>(undefined);
  /** What has been unticked stays in sight, so that a slip can be undone. */
  readonly listed = signal<Activity[]>([]);
  /** Which of the picture questions is asked. Past the last comes the list. */
  readonly step = signal(0);

  static of(session: object, { secret }: GuessView): Draft {
    let draft = Draft.#bySession.get(session);
    if (!draft) {
      Draft.#bySession.set(session, (draft = new Draft()));
      if (secret?.shared) draft.step.value = Infinity;
    }
    return draft;
  }

  get isFull(): boolean {
    return (this.ticked.value?.length ?? 0) >= MAX_ACTIVITIES;
  }

  has(activity: Activity): boolean {
    return this.ticked.value?.some(isSameAs(activity)) ?? false;
  }

  add(activity: Activity): void {
    if (this.has(activity) || this.isFull) return;
    this.ticked.value = [...(this.ticked.value ?? []), activity];
    if (!this.listed.value.some(isSameAs(activity))) this.listed.value = [...this.listed.value, activity];
  }

  toggle(activity: Activity): void {
    const isSame = isSameAs(activity);
    if (this.has(activity)) this.ticked.value = this.ticked.value?.filter((other) => !isSame(other));
    else this.add(activity);
  }
}

function isSameAs(activity: Activity): (other: Activity) => boolean {
  const key = keyOf(activity);
  return (other) => keyOf(other) === key;
}
