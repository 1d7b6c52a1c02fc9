// Gets the pixels of anything that holds an image.
import { GradientError } from '../error.ts';
import type { Pixels } from '../types.ts';
import { isFields, refuse, type Fields } from '../validate/fields.ts';
import { checkSize } from '../validate/options.ts';
import { decodeFile, draw, drawElement, SIDE, untilLoaded, type Reading } from './decode.ts';
import { readUrl } from './download.ts';
import { fault } from './fault.ts';
import { runInSlices } from './slices.ts';
import { trimBars } from './trim.ts';

/** An object's class name. Unlike instanceof, this works for objects of another frame too. */
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

function checkPixels({ width, height, data }: Fields): Pixels {
  checkSize(width as number, height as number);
  if (!/^Uint8(Clamped)?Array$/.test(kindOf(data))) refuse('source.data', 'a Uint8ClampedArray or a Uint8Array', data);
  const pixels = { width, height, data } as Pixels;
  const length = 4 * pixels.width * pixels.height;
  if (pixels.data.length === length) return pixels;
  refuse('source.data', `${length} bytes, 4 for each of ${width} by ${height} pixels`, pixels.data.length, 'size');
}

/** Only the browser knows which file of a srcset or a <picture> it will choose. A copy asks it, even for a lazy image. */
async function chosenUrlOf(image: HTMLImageElement): Promise<string> {
  // While a new file loads, `currentSrc` is still the old one.
  if (image.complete && image.currentSrc) return image.currentSrc;
  const sources =
    image.parentElement?.localName === 'picture' ? [...image.parentElement.querySelectorAll('source')] : [];
  if (!image.srcset && !sources.length) return image.src;
  const [picture, copy] = [image.ownerDocument.createElement('picture'), image.ownerDocument.createElement('img')];
  picture.append(...sources.map((source) => source.cloneNode()), copy);
  for (const name of ['crossorigin', 'referrerpolicy', 'sizes', 'srcset', 'src'])
    if (image.hasAttribute(name)) copy.setAttribute(name, image.getAttribute(name)!);
  await untilLoaded(copy);
  return copy.currentSrc;
}

/** Drawing the element would decode it on the page's thread, and a lazy one may never load. So its file is read. */
async function readImageElement(image: HTMLImageElement, reading: Reading): Promise<Pixels> {
  const url = await chosenUrlOf(image);
  if (!url) throw fault('size', 'the image has no src');
  try {
    return await readUrl(url, reading, image.crossOrigin ?? undefined);
  } catch (error) {
    // Its URL may have been revoked, or have expired.
    const mayDraw = error instanceof GradientError && error.code !== 'limit' && image.complete && image.naturalWidth;
    if (mayDraw) return drawElement(image, 'the image', reading);
    throw error;
  }
}

async function decodeImage(source: unknown, reading: Reading): Promise<Pixels> {
  const kind = kindOf(source);
  if (typeof createImageBitmap !== 'function')
    refuse('source', '{ width, height, data }, since only a browser decodes images', source);
  if (source && (kind === 'String' || kind === 'URL')) return readUrl(String(source), reading);
  if (kind === 'Blob' || kind === 'File') return decodeFile(source as Blob, 'the file', reading);
  if (kind === 'HTMLImageElement') return readImageElement(source as HTMLImageElement, reading);
  if (kind === 'HTMLVideoElement' && (source as HTMLVideoElement).readyState < 2)
    throw fault('size', 'the video has no frame yet: wait for its loadeddata event');
  if (/Canvas|Image|Video/.test(kind)) return draw(source as CanvasImageSource, reading);
  refuse('source', 'a URL, a Blob, an image, a canvas, a video or { width, height, data }', source);
}

export async function readImage(source: unknown, reading: Reading): Promise<Pixels> {
  const isGiven = isFields(source) && 'data' in source;
  const pixels = isGiven ? checkPixels(source) : await decodeImage(source, reading);
  return reading.trim ? runInSlices(trimBars(pixels, isGiven ? undefined : SIDE), reading.signal) : pixels;
}
