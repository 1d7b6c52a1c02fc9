export { blend } from './api/blend.ts';
export { createRenderer, type Renderer } from './api/create-renderer.ts';
export { mix, steps } from './api/mix.ts';
export { mount, type Mounted, type MountOptions } from './api/mount.ts';
export { parseGradient } from './api/parse-gradient.ts';
export { renderPixels } from './api/render-pixels.ts';
export { toCSS } from './api/to-css.ts';
export { GradientError } from './error.ts';
export type { Color, Gradient, Interpolation, Options, Pixels, Stop } from './types.ts';
