// Fetches the parts of the library that a page turns out to need, and keeps trying where the network fails.
import { GradientError } from '../error.ts';
import type { Features } from '../gpu/features.ts';
import { GLOWS, WARPS, type GlowName } from '../looks/catalog.ts';
import type { morph } from '../resolve/morph.ts';
import { layOutWarp } from '../resolve/warp-layout.ts';
import type { Fields } from '../validate/fields.ts';
import type { createScroller } from './host/scroller.ts';
import type { painter } from './on-demand.ts';

/**
 * Each module exports what it brings under this name. None may share code with another, or a browser that remembers a
 * failed download could never load it.
 */
const IMPORTS = {
  painter: () => import('./on-demand.ts'),
  warps: () => import('../features/warps.ts'),
  glows: () => import('../features/glows.ts'),
  layers: () => import('../features/layers.ts'),
  tone: () => import('../features/tone.ts'),
  morph: () => import('../resolve/morph.ts'),
  createScroller: () => import('./host/scroller.ts'),
};

export type Download = keyof typeof IMPORTS | GlowName;

/** It grows as downloads arrive. */
export const features: Features & {
  painter?: typeof painter;
  morph?: typeof morph;
  createScroller?: typeof createScroller;
} = { ...WARPS, layOutWarp };

const loading = new Map<string, Promise<unknown>>();
/** How often each has failed. */
const failures = new Map<string, number>();

/** Firefox, Safari and older Chromium remember a failed import for as long as the page lives, but not under another fragment. */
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

/** They are fetched side by side. */
export async function load(names: Download[]): Promise<void> {
  async function loadOne(name: Download): Promise<void> {
    const importer = IMPORTS[name as keyof typeof IMPORTS] ?? GLOWS[name as GlowName].load;
    const value = await importOnce(name, importer as () => Promise<Fields>);
    Object.assign(features, { [name]: value }, name === 'painter' && (value as typeof painter).features);
  }
  await Promise.all(names.map(loadOne));
}
