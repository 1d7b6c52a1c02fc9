// The painter: the second download. Import it only through load.ts, so that the first download stays small.
import { MESHES, RAMPS } from '../features/fills.ts';
import { createBlocks } from '../gpu/blocks.ts';
import { untilCalm } from './render/calm.ts';
import { createRenderer } from './render/renderer.ts';

/** What any gradient may need. Each other download is then of use by itself, and none waits for another. */
export const painter = {
  createRenderer,
  untilCalm,
  features: { ...RAMPS, ...MESHES, createBlocks },
  loadExport: () => import('./render/export.ts'),
};
