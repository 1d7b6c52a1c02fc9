import { toHex } from '../color/hex.ts';
import { fitMesh } from '../image/fit.ts';
import { readImage } from '../image/read.ts';
import { sampleCells } from '../image/sample.ts';
import { reasonOf, runInSlices } from '../image/slices.ts';
import { favourColor, raiseChroma } from '../image/vibrance.ts';
import { MAX_MESH_POINTS } from '../limits.ts';
import type { MeshGradient, Pixels } from '../types.ts';
import { checkFields, checkFlag, checkNumber, refuse } from '../validate/fields.ts';

/** Node's `Buffer` will do for `data`. */
type ImagePixels = Omit<Pixels, 'data'> & { data: Uint8ClampedArray | Uint8Array };

interface ImageOptions {
  /** The number of points in the mesh, from 2 to 64. Default 9. */
  points?: number;
  /** Leaves out plain bars and margins. Default false. */
  trim?: boolean;
  /** From 0 (the default) to 1: favours the image's colourful parts, and raises their chroma. */
  vibrance?: number;
  /** Aborts the work, which then rejects with the signal's reason. Default: none. */
  signal?: AbortSignal;
}

async function makeMesh(
  source: unknown,
  settings: Required<Omit<ImageOptions, 'signal'>>,
  signal?: AbortSignal,
): Promise<MeshGradient> {
  const { trim, vibrance } = settings;
  const cells = await runInSlices(sampleCells(await readImage(source, { signal, trim })), signal);
  const { points, seed } = await runInSlices(fitMesh(favourColor(cells, vibrance), settings.points), signal);
  return {
    type: 'mesh',
    points: points.map(({ at: [x, y], cell }) => ({ color: toHex(raiseChroma(cell, vibrance)), x, y })),
    // The points were fitted for this mix, so an option must not change it.
    interpolation: 'oklab',
    seed,
  };
}

/**
 * Makes a mesh that is laid out like an image, in the image's own colours. A URL on another origin needs CORS.
 *
 * @example
 * mount(document.body, await fromImage('cover.png', { trim: true }), { flow: 0.3 });
 */
export async function fromImage(
  source: string | URL | Blob | CanvasImageSource | ImagePixels,
  options: ImageOptions = {},
): Promise<MeshGradient> {
  const { points = 9, trim = false, vibrance = 0 } = checkFields(options, 'options');
  const settings = {
    points: checkNumber(points, 'points', 2, MAX_MESH_POINTS),
    trim: checkFlag(trim, 'trim'),
    vibrance: checkNumber(vibrance, 'vibrance', 0, 1),
  };
  if (!Number.isInteger(points)) refuse('points', 'a whole number', points);
  const { signal } = options;
  if (signal === undefined) return makeMesh(source, settings);
  if (typeof signal?.addEventListener !== 'function') refuse('signal', 'an AbortSignal', signal);
  if (signal.aborted) throw reasonOf(signal);
  // Decoding cannot be stopped, so the caller does not wait for it.
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(reasonOf(signal));
    signal.addEventListener('abort', abort);
    makeMesh(source, settings, signal)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}
