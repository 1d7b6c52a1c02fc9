// Keeps the address bar and the state in step.
import { byId } from './dom.ts';
import { readLink, writeLink } from './model/share-link.ts';
import { DEFAULT, state, update, watch } from './model/store.ts';
import { notify } from './notice.ts';

function openLink(url: string): void {
  const { hash } = new URL(url);
  const title = document.querySelector('header')!;
  try {
    const { shared, skipped } = hash ? readLink(hash) : { shared: DEFAULT, skipped: [] };
    update(shared);
    if (skipped.length) notify(title, `This link is cut or garbled, and has opened without: ${skipped.join(', ')}.`);
  } catch (error) {
    update(DEFAULT);
    notify(title, `This link is broken, so here is the default gradient. ${(error as Error).message}.`);
  }
}

export function setUpAddress(): void {
  openLink(location.href);
  // By the time of the event, the timer below may have written over the address.
  addEventListener('hashchange', ({ newURL }) => openLink(newURL));
  let timer: number | undefined;
  watch(() => {
    byId<HTMLAnchorElement>('check-link').hash = writeLink(state);
    // Browsers limit how often the address may change, and a drag would pass the limit.
    clearTimeout(timer);
    if (!location.hash && writeLink(state) === writeLink(DEFAULT)) return;
    timer = window.setTimeout(() => history.replaceState(null, '', writeLink(state)), 150);
  });
}
