// The painter: the second download. Import it only through load.ts, so that the first download stays small.
import { createBlocks } from '../gpu/blocks.ts';
import { describeTables } from '../gpu/table-pass.ts';
import { layOutMesh } from '../resolve/mesh.ts';
import { layOutRamp } from '../resolve/ramp-layout.ts';
import { untilCalm } from './render/calm.ts';
import { createElementRenderer } from './render/element-renderer.ts';

/** What any gradient may need. With these here, no other download has to wait for a third. */
export const painter = {
  createElementRenderer,
  untilCalm,
  features: { layOutRamp, layOutMesh, describeTables, createBlocks },
  loadExport: () => import('./render/export.ts'),
};
