// One message at a time, floating beside its cause, so that it moves nothing.
import { byId, clamp } from './dom.ts';

/** In pixels, and in milliseconds. */
const GAP = 6;
const BRIEFLY = 2500;

let cause: Element | undefined;
let timer: number | undefined;

function place(): void {
  if (!cause) return;
  const notice = byId('notice');
  const { left, top, bottom } = cause.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = notice;
  const y = bottom + height + 2 * GAP > innerHeight ? top - height - GAP : bottom + GAP;
  notice.style.translate = `${clamp(left, GAP, innerWidth - width - GAP)}px ${clamp(y, GAP, innerHeight - height - GAP)}px`;
}

export function notify(beside: Element, ...message: (Node | string)[]): void {
  clearTimeout(timer);
  cause = beside;
  byId('notice').replaceChildren(...message);
  place();
}

export function dismiss(): void {
  cause = undefined;
  byId('notice').replaceChildren();
}

/** For news that needs no action. */
export function notifyBriefly(beside: Element, message: string): void {
  notify(beside, message);
  timer = window.setTimeout(dismiss, BRIEFLY);
}

export function setUpNotice(): void {
  for (const type of ['scroll', 'resize']) addEventListener(type, place, { capture: true, passive: true });
  for (const type of ['pointerdown', 'focusin'])
    addEventListener(type, ({ target }) => cause?.contains(target as Node) || dismiss(), true);
}

/** Where the browser keeps the clipboard shut, the text is left selected in `box`. */
export async function copyFrom(box: HTMLTextAreaElement, name: string, button: Element): Promise<void> {
  try {
    await navigator.clipboard.writeText(box.value);
    notifyBriefly(button, `${name} copied.`);
  } catch {
    box.hidden = false;
    box.focus();
    box.select();
    notify(box, 'The browser kept the clipboard shut. The text is selected, ready to copy.');
  }
}
