// Imports a module once, and can try again where the network has failed.
import { GradientError } from '../error.ts';
import type { Fields } from '../validate/fields.ts';

const loading = new Map<string, Promise<unknown>>();
/** How often each has failed. */
const failures = new Map<string, number>();

/**
 * Firefox, Safari and older Chromium remember a failed import for the life of the page. A new URL fragment gets round
 * that.
 */
async function importAgain(name: string, error: Error): Promise<Fields> {
  const url = /dynamically imported module: (\S+)$/.exec(error.message)?.[1];
  const count = failures.get(name);
  const module = count && url && (await import(/* @vite-ignore */ /* webpackIgnore: true */ `${url}#${count}`));
  if (module && module[name]) return module;
  throw error;
}

/** Where an app cancels Vite's event for a failed import, the import resolves to nothing, and only the event has the error. */
async function importOrFail<Module>(importer: () => Promise<Module>): Promise<Module> {
  let failure: unknown = new Error('the import gave nothing');
  const onFailure = (event: Event): unknown => (failure = (event as Event & { payload: unknown }).payload);
  addEventListener('vite:preloadError', onFailure);
  const module = await importer().finally(() => removeEventListener('vite:preloadError', onFailure));
  if (!module) throw failure;
  return module;
}

/** Gives a module's export of this name. A failure is not remembered. */
export function importOnce<Module, Name extends keyof Module & string>(
  name: Name,
  importer: () => Promise<Module>,
): Promise<Module[Name]> {
  async function attempt(): Promise<unknown> {
    try {
      return ((await importOrFail(importer).catch((error) => importAgain(name, error))) as Fields)[name];
    } catch (error) {
      loading.delete(name);
      failures.set(name, (failures.get(name) ?? 0) + 1);
      throw new GradientError('no-webgl', `A part of the painter could not be loaded: ${name} (${error})`);
    }
  }
  if (!loading.has(name)) loading.set(name, attempt());
  return loading.get(name) as Promise<Module[Name]>;
}
