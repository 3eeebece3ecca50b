const PANELS = '.header, .side-panel, .stage, .dock, .dock-bar';
/** What a panel is for, which gets the focus before the buttons around it. */
const MAIN_CONTROLS = 'canvas[tabindex], [role=tree][tabindex="0"], [role=tree] [tabindex="0"]';
const CONTROLS = ':is(button, input, textarea, summary, a[href], [tabindex]):not(:disabled, [tabindex="-1"])';

/** Where the focus was when it left each panel. */
const lastFocused = new WeakMap<Element, HTMLElement>();

function takesFocus(element: HTMLElement | undefined): boolean {
  element?.focus({ focusVisible: true });
  return element !== undefined && element !== document.body && element.contains(document.activeElement);
}

function enter(panel: HTMLElement): boolean {
  const controls = [MAIN_CONTROLS, CONTROLS].flatMap((selector) => [...panel.querySelectorAll<HTMLElement>(selector)]);
  return [lastFocused.get(panel), ...controls].some(takesFocus);
}

/** Moves the keyboard's focus to the next panel, or with `-1` to the one before. */
export function focusPanel(direction: 1 | -1): void {
  const panels = [...document.querySelectorAll<HTMLElement>(PANELS)];
  if (direction < 0) panels.reverse();
  const focused = document.activeElement;
  const current = panels.findIndex((panel) => panel.contains(focused));
  if (current >= 0 && focused instanceof HTMLElement) lastFocused.set(panels[current], focused);
  [...panels.slice(current + 1), ...panels.slice(0, current + 1)].some(enter);
}
