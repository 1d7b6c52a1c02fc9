export { blend } from './api/blend.ts';
export { createRenderer, type Renderer } from './api/create-renderer.ts';
export { mix, steps } from './api/mix.ts';
export { mount, type Mounted } from './api/mount.ts';
export type { MountOptions, Transition } from './api/option-names.ts';
export { parseGradient } from './api/parse-gradient.ts';
export { renderPixels, type PixelOptions } from './api/render-pixels.ts';
export { toCSS } from './api/to-css.ts';
export { toStyle, type CssOptions } from './api/to-style.ts';
export type { BackgroundStyle } from './css/format.ts';
export { GradientError } from './error.ts';
export { pauseAll, playAll } from './page/time/pause.ts';
export type {
  BlendedGradient,
  Color,
  ConicGradient,
  Gradient,
  GridGradient,
  GridPoint,
  Interpolation,
  LayeredGradient,
  LinearGradient,
  Look,
  MeshGradient,
  Options,
  Pixels,
  RadialGradient,
  Stop,
  Tile,
} from './types.ts';
