import { cached } from "../../session/cached.ts";

/**
 * Safari 15 has no container units. The build marks each container's rule with `--container`, and has every such
 * unit read a property of its name first. This sets those properties from the containers' sizes.
 */
export function supplyContainerUnits(): void {
  const sizes = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      if (!target.isConnected) sizes.unobserve(target);
      else if (target instanceof HTMLElement) setUnits(target, contentRect);
    }
  });
  const seen = new WeakSet<Element>();
  new MutationObserver(() => {
    const rules = [...document.styleSheets].flatMap((sheet) => containerRules(sheet.cssRules));
    for (const element of rules.flatMap(({ selectorText }) => [...document.querySelectorAll(selectorText)])) {
      if (!seen.has(element)) sizes.observe(element);
      seen.add(element);
    }
  }).observe(document.body, { childList: true, subtree: true });
}

const containerRules = cached((list: CSSRuleList): CSSStyleRule[] =>
  [...list].flatMap((rule) => {
    if (rule instanceof CSSMediaRule) return containerRules(rule.cssRules);
    return rule instanceof CSSStyleRule && rule.style.getPropertyValue("--container") ? [rule] : [];
  }),
);

function setUnits(container: HTMLElement, { width, height }: DOMRectReadOnly): void {
  const bothWays = getComputedStyle(container).getPropertyValue("--container").trim() === "size";
  const sides = { cqw: width, cqi: width };
  const all = { ...sides, cqh: height, cqmin: Math.min(width, height), cqmax: Math.max(width, height) };
  if (bothWays) container.style.contain = "size layout";
  for (const [unit, pixels] of Object.entries(bothWays ? all : sides))
    container.style.setProperty(`--${unit}`, `${pixels / 100}px`);
}
