import type { grids } from '../features/grids.ts';
import type { Features } from '../gpu/features.ts';
import { WARPS } from '../looks/warps/index.ts';
import type { morph } from '../resolve/morph.ts';
import { layOutWarp } from '../resolve/warp-layout.ts';
import type { createScroller } from './host/scroller.ts';
import type { watchTextArea } from './host/text-area.ts';
import type { createTracker } from './pointer/tracker.ts';

/** The code that the page has so far. It grows as the downloads of load.ts arrive. */
export const features: Features & {
  morph?: typeof morph;
  grids?: typeof grids;
  createTracker?: typeof createTracker;
  watchTextArea?: typeof watchTextArea;
  createScroller?: typeof createScroller;
} = { ...WARPS, layOutWarp };
