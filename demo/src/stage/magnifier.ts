// Real pixels from both sides, enlarged and with their contrast raised, so that bands show.
import { byId, clamp, create } from '../dom.ts';
import { withStill } from './easel.ts';
import { createHandle, placeHandle, type Handle } from './handle.ts';

const MAX_GAIN = 32;

/** A page cannot read its own pixels, but it can draw an element through an SVG picture. */
async function pictureOfCss(
  background: string,
  width: number,
  height: number,
  left: number,
  top: number,
): Promise<HTMLImageElement> {
  const element = create('div');
  element.style.cssText = background;
  Object.assign(element.style, {
    width: `${width}px`,
    height: `${height}px`,
    margin: `${-top}px 0 0 ${-left}px`,
  });
  const markup = new XMLSerializer().serializeToString(element);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="40"><foreignObject width="64" height="40">${markup}</foreignObject></svg>`;
  const image = create('img', { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  return image;
}

function show(id: string, source: CanvasImageSource, left = 0, top = 0): void {
  const context = byId<HTMLCanvasElement>(id).getContext('2d', { willReadFrequently: true })!;
  const { width, height } = context.canvas;
  context.clearRect(0, 0, width, height);
  context.drawImage(source, -left, -top);
  const pixels = context.getImageData(0, 0, width, height);
  const channels = [0, 1, 2].map((channel) => pixels.data.filter((_, index) => index % 4 === channel));
  const middles = channels.map((levels) => (Math.min(...levels) + Math.max(...levels)) / 2);
  const gain = Math.min(MAX_GAIN, ...channels.map((levels) => 255 / (Math.max(...levels) - Math.min(...levels))));
  pixels.data.forEach(
    (level, index) => (pixels.data[index] = index % 4 === 3 ? level : 128 + (level - middles[index % 4]) * gain),
  );
  context.putImageData(pixels, 0, 0);
}

/** Returns a function that shows the magnifier for this CSS, or hides it for none. */
export function createMagnifier(): (css: string | undefined) => void {
  let background: string | undefined;
  let timer: number | undefined;
  const handle: Handle = {
    label: 'Magnifier',
    x: 0.7,
    y: 0.35,
    move(x, y) {
      Object.assign(handle, { x: clamp(x), y: clamp(y) });
      refresh(background);
    },
  };
  const button = byId('handles').appendChild(createHandle(() => handle));
  button.classList.add('lens');

  async function paint(css: string): Promise<void> {
    const [width, height] = [innerWidth, innerHeight];
    const [left, top] = [
      Math.round(clamp(handle.x * width - 32, 0, width - 64)),
      Math.round(clamp(handle.y * height - 20, 0, height - 40)),
    ];
    withStill(width, height, 1, (canvas) => show('lens-ours', canvas, left, top));
    show('lens-css', await pictureOfCss(css, width, height, left, top));
  }

  function refresh(css: string | undefined): void {
    background = css;
    button.hidden = !css;
    placeHandle(button, handle);
    clearTimeout(timer);
    if (css) timer = window.setTimeout(() => void paint(css), 120);
  }
  return refresh;
}
