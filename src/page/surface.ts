// Puts a scene on screen by the best means there is: WebGL2, else CSS, else a still from the CPU.
import { rampToCSS, relativeNotation } from '../css/ramp.ts';
import { GradientError } from '../error.ts';
import { paint } from '../reference/paint.ts';
import type { View } from '../resolve/frame.ts';
import { layOut } from '../resolve/layout.ts';
import type { Scene } from '../resolve/scene.ts';
import type { ColorSpace } from '../types.ts';
import type { Finish } from '../validate/options.ts';
import { leaseContext, releaseContext, type Lease } from './contexts.ts';
import { createCanvas, setStyles, windowOf, type Scope } from './dom.ts';

export type Backend = 'webgl2' | 'css' | 'cpu';

/** The scene depends on the colour space, which is only known once there is a canvas. */
export type SceneFor = (output: ColorSpace) => Scene;

export interface Surface {
  backend: Backend;
  show(sceneFor: SceneFor, view: View): void;
  /** A canvas that holds the picture at full size until the current task ends. */
  capture(sceneFor: SceneFor, view: View): HTMLCanvasElement;
}

/** Chromium's limit for a drawing buffer. */
const MAX_AREA = 7680 * 4320;
/** A CPU still is smooth, so the browser can scale it up. This many pixels take about a tenth of a second. */
const STILL_AREA = 400 * 300;

function shrink({ width, height, box }: View, maxSide: number, maxArea: number): View {
  const sides = [width, height].map((side) => Math.min(side, maxSide));
  const scale = Math.min(Math.sqrt(maxArea / (sides[0] * sides[1])), 1);
  return { width: Math.max(Math.floor(sides[0] * scale), 1), height: Math.max(Math.floor(sides[1] * scale), 1), box };
}

function resize(canvas: HTMLCanvasElement, { width, height }: View): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

/** `onChange` asks for the picture again. `onError` hears of shaders that fail, after which CSS takes over. */
export function createSurface(
  pane: HTMLElement,
  finish: Finish,
  scope: Scope,
  onChange: () => void,
  onError: (error: GradientError) => void,
): Surface {
  const lease = (pixels: number): Lease | undefined => leaseContext(onChange, pixels, pane.ownerDocument === document);
  let ownCanvas: HTMLCanvasElement | undefined;
  let isBroken = false;
  scope.defer(() => releaseContext(onChange));

  function blankCanvas(view: View): CanvasRenderingContext2D {
    ownCanvas ??= createCanvas(pane.ownerDocument);
    resize(ownCanvas, view);
    const context = ownCanvas.getContext('2d', { colorSpace: finish.colorSpace })!;
    context.globalCompositeOperation = 'copy';
    return context;
  }

  function paintOnGpu(sceneFor: SceneFor, wanted: View): HTMLCanvasElement | undefined {
    const leased = !isBroken && lease(wanted.width * wanted.height);
    if (!leased) return undefined;
    const { device, isDirect, maxSide } = leased;
    const canvas = device.gl.canvas as HTMLCanvasElement;
    resize(canvas, shrink(wanted, maxSide, MAX_AREA));
    const colorSpace = device.supportedSpace(finish.colorSpace);
    // Short of memory, a browser gives a smaller buffer than was asked for.
    const view = {
      width: device.gl.drawingBufferWidth || 1,
      height: device.gl.drawingBufferHeight || 1,
      box: wanted.box,
    };
    try {
      if (!device.paint(layOut(sceneFor(colorSpace), view, { ...finish, colorSpace }))) return undefined;
    } catch (error) {
      if (!(error instanceof GradientError)) throw error;
      isBroken = true;
      releaseContext(onChange);
      onError(error);
      return undefined;
    }
    if (isDirect) return canvas;
    blankCanvas(view).drawImage(canvas, 0, 0, view.width, view.height);
    return ownCanvas;
  }

  function paintOnCpu(
    scene: Scene,
    view: View,
    colorSpace: ColorSpace,
    context: CanvasRenderingContext2D,
  ): HTMLCanvasElement {
    const { data, width, height } = paint(layOut(scene, view, { ...finish, colorSpace }));
    context.putImageData(new ImageData(data, width, height, { colorSpace }), 0, 0);
    return context.canvas;
  }

  function fallbackSpace(): ColorSpace {
    return windowOf(pane).CSS.supports('background', 'linear-gradient(in display-p3, red, red)')
      ? finish.colorSpace
      : 'srgb';
  }

  function present(backend: Backend, canvas: HTMLCanvasElement | undefined, image = ''): void {
    if (pane.firstChild !== (canvas ?? null)) pane.replaceChildren(...(canvas ? [canvas] : []));
    if (image || surface.backend === 'css') setStyles(pane, { 'background-image': image || 'none' });
    if (canvas !== ownCanvas) ownCanvas = undefined;
    surface.backend = backend;
  }

  const surface: Surface = {
    backend: lease(0) ? 'webgl2' : 'css',
    show(sceneFor, view) {
      const canvas = paintOnGpu(sceneFor, view);
      if (canvas) return present('webgl2', canvas);
      const output = fallbackSpace();
      const scene = sceneFor(output);
      const ramps = scene[0].layers.filter((pose) => pose.type !== 'mesh');
      if (scene.length === 1 && ramps.length) {
        // Not sceneToCSS, which would bring its approximation of meshes into every app.
        const images = ramps.map((pose) => rampToCSS(pose, relativeNotation(pose), output));
        return present('css', undefined, images.reverse().join());
      }
      const small = shrink(view, 4096, STILL_AREA);
      present('cpu', paintOnCpu(scene, small, output, blankCanvas(small)));
    },
    capture(sceneFor, wanted) {
      surface.show(sceneFor, wanted);
      if (surface.backend === 'webgl2') return pane.firstChild as HTMLCanvasElement;
      const [canvas, view, colorSpace] = [createCanvas(document), shrink(wanted, 16384, MAX_AREA), fallbackSpace()];
      resize(canvas, view);
      return paintOnCpu(sceneFor(colorSpace), view, colorSpace, canvas.getContext('2d', { colorSpace })!);
    },
  };
  return surface;
}
