// A shadow host with a negative tabindex takes all its children out of the tab order. A page may set one after `mount`.
import { windowOf, type Page } from '../page.ts';
import type { Scope } from '../scope.ts';
import { hasSlottedRoot } from './inside.ts';

const NEGATIVE = '[tabindex^="-"]';
const POSITIVE = '[tabindex]:not([tabindex="0"], [tabindex^="-"])';

const isTab = (event: Event): boolean => (event as KeyboardEvent).key === 'Tab';

/** Lifts such a tabindex for as long as the browser takes to act on the Tab key. */
function liftTabIndex(host: HTMLElement): void {
  if (!host.matches(NEGATIVE)) return;
  const value = host.getAttribute('tabindex')!;
  // A focused host gets a tabindex of 0, since with none it would lose the focus.
  if (host.matches(':focus')) host.tabIndex = 0;
  else host.removeAttribute('tabindex');
  windowOf(host).setTimeout(() => host.setAttribute('tabindex', value));
}

/**
 * The shadow root outlives `destroy`, so this listener must too. It lasts as long as the element, without keeping it
 * alive.
 */
function keepForGood(view: Page, weakHost: WeakRef<HTMLElement>): void {
  function onKey(event: Event): void {
    const host = weakHost.deref();
    if (!host) view.removeEventListener('keydown', onKey, true);
    else if (isTab(event)) liftTabIndex(host);
  }
  view.addEventListener('keydown', onKey, true);
}

export function keepTabOrder(host: HTMLElement, scope: Scope, warn: (message: string) => void): void {
  const view = windowOf(host);
  let hasWarned = false;
  scope.listen(view, 'keydown', (event) => {
    if (!isTab(event) || !hasSlottedRoot(host)) return;
    if (!hasWarned && (hasWarned = !!host.querySelector(POSITIVE)))
      warn('a positive tabindex that is set after mount counts only within the element, so set it before');
    liftTabIndex(host);
  });
  scope.defer(() => hasSlottedRoot(host) && host.matches(NEGATIVE) && keepForGood(view, new WeakRef(host)));
}
