export type Row = HTMLButtonElement[];

/** The dialog on top, which makes all else unreachable. */
export function openDialog(): HTMLDialogElement | undefined {
  return [...document.querySelectorAll<HTMLDialogElement>("dialog[open]")].at(-1);
}

function groupOf(button: Element): Element | null {
  return button.closest("[role=group], nav") ?? button.parentElement;
}

function sideBySide(a: Element, b: Element): boolean {
  const [first, second] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
  return groupOf(a) === groupOf(b) && second.top < first.bottom && first.top < second.bottom;
}

/** 0 for what the screen is for, 1 for what it marks `data-aside`, and 2 for the menu, which is needed least. */
export function remoteness(button: Element): number {
  if (button.closest("dialog")) return 0;
  return button.closest("header") ? 2 : Number(button.closest("[data-aside]") !== null);
}

/** The rows as the child sees them: a group's buttons on one line. */
export function scanRows(): Row[] {
  const buttons = [...(openDialog() ?? document).querySelectorAll<HTMLButtonElement>("button:enabled")]
    .filter((button) => button.offsetWidth > 0)
    .sort((a, b) => remoteness(a) - remoteness(b));
  const rows: Row[] = [];
  for (const button of buttons) {
    const row = rows.at(-1);
    if (row?.[0] && sideBySide(row[0], button)) row.push(button);
    else rows.push([button]);
  }
  return rows;
}

/** What is spoken for these buttons: their group's name if they are the whole of it, else their own names. */
export function cueFor(buttons: Row): string {
  const group = buttons.length > 1 && buttons[0] ? groupOf(buttons[0]) : null;
  const groupName =
    group?.querySelectorAll("button:enabled").length === buttons.length && group.getAttribute("aria-label");
  const nameOf = (button: Element) =>
    button.getAttribute("aria-label") ?? (button.querySelector("b") ?? button).textContent;
  return typeof groupName === "string" ? groupName : buttons.map(nameOf).join(", ");
}
