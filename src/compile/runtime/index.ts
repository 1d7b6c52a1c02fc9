// All that a compiled file may carry. The build minifies it into pieces, and `link.ts` takes those that a file needs.
export { recipe as aurora } from '../../looks/glows/aurora.ts';
export { recipe as blobs } from '../../looks/glows/blobs.ts';
export { recipe as border } from '../../looks/glows/border.ts';
export { recipe as orb } from '../../looks/glows/orb.ts';
export { recipe as edge } from '../../looks/glows/edge.ts';
export { recipe as rays } from '../../looks/glows/rays.ts';
export { folds } from '../../looks/warps/folds.ts';
export { marble } from '../../looks/warps/marble.ts';
export { waves } from '../../looks/warps/waves.ts';
export { cellOf } from '../../resolve/halftone-layout.ts';
export { layOutConic, layOutLinear, layOutRadial } from '../../resolve/shape-layout.ts';
export { resolveConic, resolveLinear, resolveRadial } from '../../resolve/shape.ts';
export { follow } from './follow.ts';
export * from './parts.ts';
export { start } from './start.ts';
