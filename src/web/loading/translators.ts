import { options } from "preact";

/** An element's children as Preact made them, and as a translator left them. */
const translated = new Map<Node, { own: Node[]; texts: (string | null)[]; shown: Node[] }>();

/**
 * Chrome's translator puts `<font>` elements in the place of text nodes, and Preact goes on changing the nodes that
 * are gone. So Preact's own nodes return for each render, and the translation stays only where they did not change.
 */
export function keepLiveWhenTranslated(root: Element): void {
  const observer = new MutationObserver(noteTranslations);
  observer.observe(root, { childList: true, subtree: true });
  options.debounceRendering = (render) => {
    queueMicrotask(() => {
      noteTranslations(observer.takeRecords());
      for (const [parent, { own }] of translated) setChildren(parent, own);
      render();
      for (const [parent, { own, texts, shown }] of translated) {
        const now = [...parent.childNodes];
        const same = (node: Node, index: number) => node === own[index] && node.nodeValue === texts[index];
        if (parent.isConnected && now.length === own.length && now.every(same)) setChildren(parent, shown);
        else translated.delete(parent);
      }
      observer.takeRecords();
    });
  };
}

function noteTranslations(records: MutationRecord[]): void {
  const addsFont = ({ addedNodes }: MutationRecord) =>
    [...addedNodes].some((node) => node.nodeName === "FONT");
  const changed = records.filter((record) => addsFont(record) || translated.has(record.target));
  for (const parent of new Set(changed.map(({ target }) => target))) {
    const shown = [...parent.childNodes];
    const own =
      translated.get(parent)?.own ??
      records.filter(({ target }) => target === parent).reduceRight(undo, shown);
    translated.set(parent, { own, texts: own.map(({ nodeValue }) => nodeValue), shown });
  }
}

/** The children as they were before one change. */
function undo(children: Node[], { addedNodes, removedNodes, previousSibling }: MutationRecord): Node[] {
  const before = children.filter((node) => ![...addedNodes].includes(node));
  before.splice(previousSibling ? before.indexOf(previousSibling) + 1 : 0, 0, ...removedNodes);
  return before;
}

/** Moves no child that is in its place, so that it keeps its focus and its animation. */
function setChildren(parent: Node, children: Node[]): void {
  for (const child of [...parent.childNodes]) if (!children.includes(child)) child.remove();
  children.forEach((child, index) => {
    if (parent.childNodes[index] !== child) parent.insertBefore(child, parent.childNodes[index] ?? null);
  });
}
