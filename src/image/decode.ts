// From a file or an element to a small picture. The browser decodes and shrinks it.
import { imageDimensionsFromData } from 'image-dimensions';
import type { GradientError } from '../error.ts';
import { MAX_PIXELS, MAX_SIDE } from '../limits.ts';
import type { Pixels } from '../types.ts';
import { CORS_ADVICE, fault, policyFault, watchingPolicy } from './fault.ts';
import { isReadingPoisoned } from './poison.ts';
import { nextTask, reasonOf } from './slices.ts';

export const SIDE = 256;
/** Up to this size, bars are found to the pixel. */
const MAX_TRIM_SIDE = 1280;
const MAX_BYTES = 100_000_000;
/** A JPEG's size comes after its metadata, which may hold a thumbnail and a colour profile. */
const HEADER_BYTES = 1_000_000;

export interface Reading {
  signal?: AbortSignal;
  /** The picture will be trimmed before it is shrunk. */
  trim: boolean;
}

function sizeOf(image: CanvasImageSource): number[] {
  const { naturalWidth, naturalHeight, videoWidth, videoHeight, width, height } = image as HTMLImageElement &
    HTMLVideoElement;
  // An SVG may have no size.
  return [naturalWidth ?? videoWidth ?? width, naturalHeight ?? videoHeight ?? height].map((side) =>
    Math.min(side || SIDE, MAX_TRIM_SIDE),
  );
}

export function checkBytes(bytes: number, name: string): void {
  if (bytes > MAX_BYTES) throw fault('limit', `${name} has more than the limit of ${MAX_BYTES} bytes`);
}

function checkDimensions(width: number, height: number, name: string): void {
  if (width * height <= MAX_PIXELS && Math.max(width, height) <= MAX_SIDE) return;
  throw fault(
    'limit',
    `${name} is ${width} by ${height}, and the limit is ${MAX_SIDE} a side and ${MAX_PIXELS} pixels`,
  );
}

/** A canvas or a video may be on the GPU, and is best shrunk there. A decoded file is not. */
export function draw(image: CanvasImageSource, { trim }: Reading, isOffGpu = false): Pixels {
  const [width, height] = trim ? sizeOf(image) : [SIDE, SIDE];
  const canvas = globalThis.document?.createElement('canvas') ?? new OffscreenCanvas(SIDE, SIDE);
  const context = Object.assign(canvas, { width, height }).getContext('2d', {
    willReadFrequently: isOffGpu,
  }) as CanvasRenderingContext2D;
  // Filtering would make up colours along edges.
  context.imageSmoothingEnabled = false;
  let pixels: Pixels;
  try {
    context.drawImage(image, 0, 0, width, height);
    pixels = context.getImageData(0, 0, width, height);
  } catch (error) {
    if ((error as Error).name !== 'SecurityError') throw fault('size', `the image is empty or closed (${error})`);
    throw fault(
      'unsupported',
      `the image is from another origin: add crossorigin="anonymous" to its element, and ${CORS_ADVICE}`,
    );
  }
  if (!isReadingPoisoned(context)) return pixels;
  throw fault('unsupported', 'the browser scrambles what is read from a canvas, to resist fingerprinting');
}

export function drawElement(image: HTMLImageElement, name: string, reading: Reading): Pixels {
  checkDimensions(image.naturalWidth, image.naturalHeight, name);
  return draw(image, reading);
}

/** Resolves to whether it has loaded. That decodes nothing. */
export const untilLoaded = (image: HTMLImageElement): Promise<boolean> =>
  new Promise((resolve) => {
    image.onload = () => resolve(true);
    // A policy's violation may be reported just after the error.
    image.onerror = () => nextTask().then(() => resolve(false));
  });

/** Undefined if it does not load, or in a worker. */
export async function loadElement(src: string, crossOrigin: string | null): Promise<HTMLImageElement | undefined> {
  const image = globalThis.Image && Object.assign(new Image(), { crossOrigin, src });
  return image && (await untilLoaded(image)) ? image : undefined;
}

const undecodable = (name: string, { type }: Blob): GradientError =>
  fault('value', `${name} is no image that this browser can decode (its type is ${type || 'not given'})`);

const isSvg = ({ type }: Blob): boolean => type.includes('svg');

/** Only an element can decode an SVG. The page's policy may allow the URL that the file came from, or one for a blob. */
async function decodeSvg(
  file: Blob,
  name: string,
  reading: Reading,
  loadOriginal?: () => ReturnType<typeof loadElement>,
): Promise<Pixels> {
  const original = await loadOriginal?.();
  if (original) return draw(original, reading);
  const url = URL.createObjectURL(file);
  return watchingPolicy(url, async (blockers) => {
    const image = await loadElement(url, null).finally(() => URL.revokeObjectURL(url));
    if (image) return draw(image, reading);
    throw blockers.size
      ? policyFault(`${name}, an SVG that must load as an image from blob:`, blockers)
      : undecodable(name, file);
  });
}

/** A decoded photograph takes 100 MB, so each file waits for one of these few queues. */
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const result = lanes.shift()!.then(action);
  lanes.push(
    result.then(
      () => {},
      () => {},
    ),
  );
  return result;
}

export async function decodeFile(
  file: Blob,
  name: string,
  reading: Reading,
  loadOriginal?: () => ReturnType<typeof loadElement>,
): Promise<Pixels> {
  if (!file.size) throw fault('size', `${name} is empty`);
  checkBytes(file.size, name);
  if (isSvg(file)) return decodeSvg(file, name, reading, loadOriginal);
  const header = await file
    .slice(0, HEADER_BYTES)
    .arrayBuffer()
    .catch((error) => {
      throw fault('value', `${name} could not be read (${error})`);
    });
  const size = imageDimensionsFromData(new Uint8Array(header));
  if (size) checkDimensions(size.width, size.height, name);
  return inTurn(async () => {
    if (reading.signal?.aborted) throw reasonOf(reading.signal);
    // The bitmap is not resized here: Chromium would do that on the page's thread.
    const bitmap = await createImageBitmap(file).catch(() => {
      if (!size) throw undecodable(name, file);
      throw fault(
        'value',
        `${name}, ${size.width} by ${size.height} in ${size.type}, is damaged, or more than this browser can decode`,
      );
    });
    try {
      checkDimensions(bitmap.width, bitmap.height, name);
      return draw(bitmap, reading, true);
    } finally {
      bitmap.close();
    }
  });
}
