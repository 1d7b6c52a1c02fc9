import { toHex } from '../color/hex.ts';
import { fitMesh } from '../image/fit.ts';
import { readImage } from '../image/read.ts';
import { sampleCells } from '../image/sample.ts';
import { reasonOf, runInSlices } from '../image/slices.ts';
import { MAX_MESH_POINTS } from '../limits.ts';
import type { MeshGradient, Pixels } from '../types.ts';
import { checkFields, checkNumber, refuse } from '../validate/fields.ts';

/** Node's `Buffer` will do for `data`. */
type ImagePixels = Omit<Pixels, 'data'> & { data: Uint8ClampedArray | Uint8Array };

async function makeMesh(source: unknown, count: number, signal?: AbortSignal): Promise<MeshGradient> {
  const cells = await runInSlices(sampleCells(await readImage(source, signal)), signal);
  const { points, seed } = await runInSlices(fitMesh(cells, count), signal);
  return {
    type: 'mesh',
    points: points.map(({ at: [x, y], cell }) => ({ color: toHex(cell.sample), x, y })),
    // The points were fitted for this mix, so an option must not change it.
    interpolation: 'oklab',
    seed,
  };
}

/** A mesh that is laid out like an image, in colours that are really in it. */
export async function fromImage(
  source: string | URL | Blob | CanvasImageSource | ImagePixels,
  options: { points?: number; signal?: AbortSignal } = {},
): Promise<MeshGradient> {
  const { points = 9 } = checkFields(options, 'options');
  const count = checkNumber(points, 'points', 2, MAX_MESH_POINTS);
  if (!Number.isInteger(count)) refuse('points', 'a whole number', count);
  const { signal } = options;
  if (signal === undefined) return makeMesh(source, count);
  if (typeof signal?.addEventListener !== 'function') refuse('signal', 'an AbortSignal', signal);
  if (signal.aborted) throw reasonOf(signal);
  // Decoding cannot be stopped, so the caller does not wait for it.
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(reasonOf(signal));
    signal.addEventListener('abort', abort);
    makeMesh(source, count, signal)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}
