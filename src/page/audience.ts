import { windowOf, type Scope } from './dom.ts';

/** Whether anyone can see the gradient, and whether they want it to move. */
export interface Audience {
  canSee(): boolean;
  prefersStill(): boolean;
}

export function watchAudience(pane: HTMLElement, scope: Scope, onChange: () => void): Audience {
  const view = windowOf(pane);
  const reducedMotion = view.matchMedia('(prefers-reduced-motion: reduce)');
  // Kept here, since in Chromium reading `matches` on every frame swallows the change event.
  let prefersStill = reducedMotion.matches;
  let isOnScreen = true;

  const observer = new view.IntersectionObserver((entries) => {
    isOnScreen = entries[entries.length - 1].isIntersecting;
    onChange();
  });
  observer.observe(pane);
  scope.defer(() => observer.disconnect());
  scope.listen(pane.ownerDocument, 'visibilitychange', onChange);
  scope.listen(reducedMotion, 'change', () => {
    prefersStill = reducedMotion.matches;
    onChange();
  });

  return {
    canSee: () => isOnScreen && pane.ownerDocument.visibilityState !== 'hidden',
    prefersStill: () => prefersStill,
  };
}
