// What the site's pages remember for each other, for as long as the tab lives.

/** A link to the studio that opens what was last there. */
export const RESUME = '#resume';

/** A browser may refuse storage. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export const lastLink = (): string => withStorage((storage) => storage.getItem('link')) ?? '';
export const rememberLink = (link: string): void => withStorage((storage) => storage.setItem('link', link));
export const wasPaused = (): boolean => withStorage((storage) => storage.getItem('paused')) === 'true';
export const rememberPause = (isPaused: boolean): void =>
  withStorage((storage) => storage.setItem('paused', String(isPaused)));
