import { renderPixels, type Gradient, type MountOptions } from 'evenlight';
import { byId, download } from '../dom.ts';
import { isMoving, state, valueOf, watch } from '../model/store.ts';
import { notify } from '../notice.ts';
import { openEasel, ratioFor } from '../stage/easel.ts';
import type { Format } from '../stage/encode.ts';
import { currentProduct } from '../stage/sample.ts';

/** In seconds, when no loop is set. */
const USUAL_LENGTH = 8;
/** In seconds. A longer video would not fit in memory. */
const MAX_LENGTH = 600;
const NAMES = { mp4: 'MP4', webm: 'WebM' };

/** A part with a loop of its own would not come round with the rest. */
const withoutLoops = (gradient: Gradient): Gradient =>
  JSON.stringify(gradient, (name, value) => (name === 'loop' ? undefined : value));

/** A flow moves nothing where there is one colour, or no amount of the look. */
function changes(gradient: Gradient, options: MountOptions): boolean {
  const [first, ...others] = [0, 0.2, 0.5].map(
    (share) =>
      renderPixels(withoutLoops(gradient), {
        ...options,
        width: 64,
        height: 36,
        pixelRatio: 0.2,
        time: share * options.loop!,
      }).data,
  );
  return others.some((levels) => levels.some((level, at) => Math.abs(level - first[at]) > 1));
}

async function record(signal: AbortSignal): Promise<string> {
  const size = byId<HTMLSelectElement>('video-size').value;
  const [width, height] = size.split('x').map(Number);
  const film = {
    format: byId<HTMLSelectElement>('video-format').value as Format,
    width,
    height,
    seconds: valueOf('loop') ?? USUAL_LENGTH,
    background: state.page,
  };
  const { encode, findCodec } = await import('../stage/encode.ts');
  const found = await findCodec(film);
  if (!found) return 'This browser can encode neither MP4 nor WebM at this size.';

  const product = currentProduct();
  const options = { ...product.options, loop: film.seconds, pixelRatio: ratioFor(width, height) };
  const easel = openEasel(withoutLoops(product.gradient), options, width, height);
  const showProgress = (share: number): void => void (byId<HTMLProgressElement>('progress').value = share);
  const blob = await encode({ ...film, format: found.format }, found.codec, easel, signal, showProgress).finally(
    easel.close,
  );
  if (!blob) return 'The export was cancelled.';
  download(blob, `evenlight-${size}.${found.format}`);
  const saved = `Saved a loop of ${film.seconds} s as ${NAMES[found.format]}${changes(product.gradient, options) ? '' : ', in which nothing moves'}`;
  return found.format === film.format
    ? `${saved}.`
    : `${saved}, since this browser cannot encode ${NAMES[film.format]}.`;
}

export function setUpVideo(): void {
  const button = byId<HTMLButtonElement>('record');
  function setBusy(isBusy: boolean): void {
    button.disabled = isBusy;
    byId('recording').classList.toggle('busy', isBusy);
    byId('progress').removeAttribute('value');
  }
  watch(() => (byId('loop-length').textContent = `${valueOf('loop') ?? USUAL_LENGTH}\u00a0s`));
  button.onclick = async () => {
    if (!isMoving())
      return notify(button, 'This gradient stands still. Give it a warp or a glow, and some flow, first.');
    if ((valueOf('loop') ?? 0) > MAX_LENGTH)
      return notify(button, `A video can be ${MAX_LENGTH} s at most. Shorten the loop, under Mix and finish.`);
    const controller = new AbortController();
    byId('cancel').onclick = () => controller.abort();
    setBusy(true);
    notify(button, await record(controller.signal).catch((error: Error) => `The export failed: ${error.message}`));
    setBusy(false);
  };
}
