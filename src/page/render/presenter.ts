// Shows one element's finished pictures: on a WebGL canvas of its own where it has one, and otherwise as copies.
import { canvasSizeOf, isGrainApart, type Plan, type View } from '../../resolve/plan.ts';
import type { Page } from '../page.ts';
import type { Picture } from '../picture/picture.ts';
import type { Surface } from '../picture/surface.ts';
import type { Device } from './device.ts';
import { createGrain } from './grain.ts';
import type { Job, Result } from './job.ts';
import { areaOf, CANVAS_LIMITS, shrink } from './limits.ts';
import { poolOf, type Holder } from './pool.ts';
import { copyResult, kindOf, SCALES_IN_BLOCKS } from './result.ts';

export interface Presenter {
  device(): Device | undefined;
  /** Whether the WebGL canvas itself is shown in the page, and not a copy of it. */
  isDirect(): boolean;
  /** Takes a device of its own if the picture is large and one is free. */
  claim(picture: Picture, alpha: boolean, mustBeDirect?: boolean): Device | undefined;
  /** Gives the device back. The picture stays, as a copy. */
  release(): void;
  /** Puts a copy in the page while a much larger picture is drawn, or the compositor would wait for that draw. */
  makeRoomFor(view: View): void;
  showCopy(canvas: HTMLCanvasElement, plan: Plan, view: View): void;
  /** A job's callbacks, which present its result. */
  handlers(device: Device, view: View, onShown: () => void): Pick<Job, 'onDrawn' | 'onDone'>;
}

/** The fewest device pixels for which a picture gets a device of its own. Copying fewer is cheap everywhere. */
const LARGE = 300_000;

/** A page that is composited in software waits for each draw on a canvas that it shows, but not for a copy. */
const isQuick = (plan: Plan, wait: number): boolean => wait < 3 + areaOf(plan) / 100_000;

export function createPresenter(page: Page, surface: Surface, holder: Holder): Presenter {
  const document = surface.pane.ownerDocument;
  let own: { device: Device; isOpaque: boolean; isDirect: boolean; shown?: [Plan, View] } | undefined;

  function show(canvas: HTMLCanvasElement, plan: Plan, view: View, kind?: string): void {
    surface.showCanvas(canvas, plan, kind);
    const key = isGrainApart(plan) ? String([view.width, view.height]) : undefined;
    surface.setOverlay(key, () => createGrain(document, shrink(view, CANVAS_LIMITS)), plan.grain);
  }

  const showCopy: Presenter['showCopy'] = (canvas, plan, view) => show(canvas, plan, view, kindOf(plan));
  const copy = (result: Omit<Result, 'job'>, view: View): void =>
    showCopy(copyResult(result, surface.canvasOf(kindOf(result.plan))), result.plan, view);
  const isInPage = (): boolean => own?.device.canvas.parentNode === surface.pane;

  /**
   * Draws again before a read: the browser clears a buffer that it has shown, and preserving it would cost a copy a
   * frame.
   */
  function repaint(): void {
    const runner = own?.device.runner;
    if (own?.shown && runner?.load(own.shown[0])) runner.draw();
  }

  /**
   * Lets tools that capture the page read the canvas. Those that cannot get the element's own background, which is our
   * CSS.
   */
  function allowCapture(canvas: HTMLCanvasElement): void {
    canvas.toDataURL = (...args) => {
      repaint();
      return HTMLCanvasElement.prototype.toDataURL.apply(canvas, args);
    };
    canvas.toggleAttribute('data-html2canvas-ignore', true);
  }

  function leavePage(): void {
    if (!isInPage() || own!.device.gl.isContextLost()) return;
    const [plan, view] = own!.shown!;
    repaint();
    copy({ source: own!.device.canvas, rectangle: [0, 0, ...canvasSizeOf(plan)], plan }, view);
  }

  function release(): void {
    leavePage();
    // The context is lost, so there is no picture to copy.
    if (isInPage()) surface.showStyle({});
    if (own) poolOf(page).release(own.device);
    own = undefined;
  }

  return {
    device: () => own?.device,
    isDirect: () => !!own?.isDirect,
    claim({ view, finish }, alpha, mustBeDirect = false) {
      const isWanted = areaOf(view) >= LARGE && document === page.document && !SCALES_IN_BLOCKS;
      if (!isWanted || (alpha && own?.isOpaque)) release();
      const device = isWanted && !own && poolOf(page).acquire(holder, alpha, finish.colorSpace);
      if (device) own = { device, isOpaque: !device.gl.getContextAttributes()?.alpha, isDirect: false };
      if (device) allowCapture(device.canvas);
      if (own && mustBeDirect) own.isDirect = true;
      return own?.device;
    },
    release,
    makeRoomFor(view) {
      if (own?.shown && areaOf(view) > 4 * areaOf(own.shown[0])) leavePage();
    },
    showCopy,
    handlers(device, view, onShown) {
      function showOwn(plan: Plan): void {
        if (own!.shown?.[0] === plan && isInPage()) return;
        own!.shown = [plan, view];
        show(device.canvas, plan, view);
      }
      return {
        onDrawn: (plan) => device === own?.device && isInPage() && showOwn(plan),
        onDone(result, wait) {
          if (device === own?.device && (own.isDirect ||= isQuick(result.plan, wait))) showOwn(result.plan);
          else copy(result, view);
          onShown();
        },
      };
    },
  };
}
