// Keeps the address bar and the state in step.
import { byId } from './dom.ts';
import { readLink, writeLink } from './model/share-link.ts';
import { DEFAULT, state, update, watch } from './model/store.ts';
import { notify } from './notice.ts';
import { lastLink, rememberLink, rememberPause, RESUME, wasPaused } from './session.ts';

/** `isArrival` says that the page has just been opened, and so takes over the pause of the page before. */
function openLink(url: string, isArrival = false): void {
  const isResumed = new URL(url).hash === RESUME;
  const hash = isResumed ? lastLink() : new URL(url).hash;
  const title = document.querySelector('header')!;
  try {
    const { shared, skipped } = hash ? readLink(hash) : { shared: DEFAULT, skipped: [] };
    // A link's own pause wins, but not over what was chosen since in the gallery.
    update({
      ...shared,
      pausedAt: isArrival && wasPaused() ? (shared.pausedAt ?? 0) : isResumed ? undefined : shared.pausedAt,
    });
    if (skipped.length) notify(title, `This link is cut or garbled, and has opened without: ${skipped.join(', ')}.`);
  } catch (error) {
    update(DEFAULT);
    notify(title, `This link is broken, so here is the default gradient. ${(error as Error).message}.`);
  }
}

export function setUpAddress(): void {
  openLink(location.href, true);
  // By the time of the event, the timer below may have written over the address.
  addEventListener('hashchange', ({ newURL }) => openLink(newURL));
  let timer: number | undefined;
  watch(() => {
    const link = writeLink(state);
    byId<HTMLAnchorElement>('check-link').hash = link;
    rememberLink(link);
    rememberPause(state.pausedAt !== undefined);
    // Browsers limit how often the address may change, and a drag would pass the limit.
    clearTimeout(timer);
    if (!location.hash && link === writeLink(DEFAULT)) return;
    timer = window.setTimeout(() => history.replaceState(null, '', writeLink(state)), 150);
  });
}
