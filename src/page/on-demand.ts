// All that a first paint does not need. Import it only through load.ts, so that the first download stays small.
export { morph } from '../resolve/morph.ts';
export { createScroller } from './host/scroller.ts';
export { untilCalm } from './render/calm.ts';
export { exportPicture } from './render/export.ts';
export { createRenderer } from './render/renderer.ts';
