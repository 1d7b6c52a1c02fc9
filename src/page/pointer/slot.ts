// Keeps a tracker for an element while it wants one. The picture does not wait for its code.
import type { GradientError } from '../../error.ts';
import { features } from '../features.ts';
import { createLoader } from '../loader.ts';
import { pageOf } from '../page.ts';
import { renewable, type Scope } from '../scope.ts';
import type { Tracker } from './tracker.ts';

export function createTrackerSlot(
  pane: HTMLElement,
  scope: Scope,
  strength: () => number,
  onChange: () => void,
  onError: (error: GradientError) => void,
): (isWanted: boolean) => Tracker | undefined {
  const loader = createLoader(pageOf(pane), scope, onChange, onError);
  const renew = renewable(scope);
  let tracker: Tracker | undefined;
  return (isWanted) => {
    const isReady = isWanted && loader.has(['createTracker', 'warps']);
    if (isReady === !!tracker) return tracker;
    const watch = renew();
    return (tracker = isReady ? features.createTracker!(pane, watch, strength, onChange) : undefined);
  };
}
