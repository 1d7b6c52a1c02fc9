// Fetches the second download, and keeps trying where the network fails.
import { GradientError } from '../error.ts';
import type * as OnDemand from './on-demand.ts';
import { perPage, type Page } from './page.ts';
import type { Scope } from './scope.ts';

export type Modules = typeof OnDemand;

/** In milliseconds. It doubles with each failure. */
const FIRST_RETRY = 2000;
const LONGEST_RETRY = 60_000;

let loading: Promise<Modules> | undefined;
let failures = 0;

/** Chromium and Firefox remember a failed import for as long as the page lives, but not under another fragment. */
async function importAgain(error: Error): Promise<Modules> {
  const url = /dynamically imported module: (\S+)$/.exec(error.message)?.[1];
  const module = failures && url && (await import(/* @vite-ignore */ /* webpackIgnore: true */ `${url}#${failures}`));
  if (module && module.createRenderer) return module;
  throw error;
}

export const load = (): Promise<Modules> =>
  (loading ??= import('./on-demand.ts').catch(importAgain).catch((error) => {
    [loading, failures] = [undefined, failures + 1];
    throw new GradientError('no-webgl', `The WebGL painter could not be loaded (${error})`);
  }));

const startOf = perPage((): { calm?: Promise<void>; modules?: Modules } => ({}));

/** Gives the second download once the page is ready for it. Until then the first call loads it, and `onLoad` tells when. */
export function createLoader(
  page: Page,
  scope: Scope,
  onLoad: () => void,
  onError: (error: GradientError) => void,
): { modules(): Modules | undefined; arrived(): Modules | undefined; hasFailed(): boolean } {
  let [hasBegun, hasFailed] = [false, false];
  let timer: number | undefined;

  async function attempt(): Promise<void> {
    const start = startOf(page);
    page.clearTimeout(timer);
    try {
      const modules = await load();
      await (start.calm ??= modules.untilCalm(page));
      [start.modules, hasFailed] = [modules, false];
      if (scope.isOpen) onLoad();
    } catch (error) {
      if (!scope.isOpen) return;
      timer = page.setTimeout(attempt, Math.min(FIRST_RETRY * 2 ** (failures - 1), LONGEST_RETRY));
      if (hasFailed) return;
      hasFailed = true;
      scope.listen(page, 'online', () => hasFailed && attempt());
      onLoad();
      onError(error as GradientError);
    }
  }
  scope.defer(() => page.clearTimeout(timer));

  return {
    modules() {
      const { modules } = startOf(page);
      if (!modules && !hasBegun) void attempt();
      hasBegun = true;
      return modules;
    },
    arrived: () => startOf(page).modules,
    hasFailed: () => hasFailed,
  };
}
