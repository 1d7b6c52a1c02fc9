// A WebGL context, with its canvas and its painter.
import type { GradientError } from '../../error.ts';
import { createPainter, type Painter } from '../../gpu/painter.ts';
import { createRunner, type Runner } from '../../gpu/runner.ts';
import { tuneForSoftware } from '../../gpu/software/index.ts';
import type { Vec2 } from '../../maths/numbers.ts';
import { features } from '../features.ts';
import { resizeCanvas } from '../picture/canvas.ts';
import type { Atlas } from './atlas.ts';
import { CANVAS_LIMITS, type Limits } from './limits.ts';

export interface Device {
  gl: WebGL2RenderingContext;
  canvas: HTMLCanvasElement;
  /** Only the shared device has an atlas. Any other draws one picture, on the whole of its canvas. */
  atlas?: Atlas;
  painter?: Painter;
  /** The runner for stills. A moving gradient brings its own. */
  runner?: Runner;
  limits: Limits;
  /** Hears of a shader that has failed. */
  onError?(error: GradientError): void;
}

/** In milliseconds. Programs are kept this long after their last user has gone, for the next one. */
export const LINGER = 5000;

export const createDevice = (gl: WebGL2RenderingContext): Device => ({
  gl,
  canvas: gl.canvas as HTMLCanvasElement,
  limits: { maxSide: 0, maxArea: CANVAS_LIMITS.maxArea },
});

export function setUp(device: Device): void {
  device.painter = createPainter(device.gl, features, tuneForSoftware(device.gl));
  device.runner = createRunner(device.painter);
  device.limits = { ...device.limits, maxSide: device.painter.maxSide };
}

export function tearDown(device: Device): void {
  device.runner?.destroy();
  device.painter?.destroy();
  device.painter = device.runner = undefined;
}

/** False if the browser is short of memory, and gave a smaller buffer than was asked for. Less is asked next time. */
export function resize(device: Device, size: Vec2): boolean {
  const { gl, canvas, limits } = device;
  resizeCanvas(canvas, size);
  const given = gl.drawingBufferWidth * gl.drawingBufferHeight;
  if (given && given < size[0] * size[1]) device.limits = { ...limits, maxArea: Math.min(given, limits.maxArea * 0.9) };
  return given >= size[0] * size[1];
}
