// Fetches the parts of the library that a page turns out to need.
import type { Fields } from '../validate/fields.ts';
import { features } from './features.ts';
import { importOnce } from './import-once.ts';
import type { painter } from './on-demand.ts';

/**
 * Each module exports what it brings under this name. None may share code with another, or a browser that remembers a
 * failed download could never load it.
 */
const IMPORTS = {
  painter: () => import('./on-demand.ts'),
  warps: () => import('../features/warps.ts'),
  glows: () => import('../features/glows.ts'),
  halftones: () => import('../features/halftones.ts'),
  layers: () => import('../features/layers.ts'),
  tone: () => import('../features/tone.ts'),
  describeFields: () => import('../gpu/field-pass.ts'),
  grids: () => import('../features/grids.ts'),
  morph: () => import('../resolve/morph.ts'),
  createTracker: () => import('./pointer/tracker.ts'),
  createScroller: () => import('./host/scroller-and-text-area.ts'),
  watchTextArea: () => import('./host/scroller-and-text-area.ts'),
  aurora: () => import('../looks/glows/aurora.ts'),
  rays: () => import('../looks/glows/rays.ts'),
  blobs: () => import('../looks/glows/blobs.ts'),
  edge: () => import('../looks/glows/edge-and-border.ts'),
  border: () => import('../looks/glows/edge-and-border.ts'),
  orb: () => import('../looks/glows/orb.ts'),
  bayer: () => import('../looks/halftones/bayer.ts'),
  dots: () => import('../looks/halftones/dots.ts'),
};

export type Download = keyof typeof IMPORTS;

/** `features`, and the painter. The painter imports `features` itself, so it cannot be one of them. */
export const downloaded: typeof features & { painter?: typeof painter } = features;

/** Fetches these downloads in parallel. */
export async function load(names: Download[]): Promise<void> {
  async function loadOne(name: Download): Promise<void> {
    const value = await importOnce(name, IMPORTS[name] as () => Promise<Fields>);
    Object.assign(features, { [name]: value }, name === 'painter' && (value as typeof painter).features);
  }
  await Promise.all(names.map(loadOne));
}
