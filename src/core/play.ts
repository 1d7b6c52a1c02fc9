// The loop for one canvas: it minds the size, the visibility, the pace and the context. `animate` and compiled files share it.
import { GradientError } from '../error.ts';
import { createFence } from '../gpu/fence.ts';
import { isSoftware } from '../gpu/software/driver.ts';
import { clamp } from '../maths/numbers.ts';
import { windowOf } from '../page/page.ts';
import { areaOf, CANVAS_LIMITS, shrink } from '../page/render/limits.ts';
import { isAllPaused, PAUSE_EVENT } from '../page/time/pause.ts';
import type { View } from '../resolve/plan.ts';
import { checkSpeed, checkTime } from '../validate/options.ts';
import { watchCanvasSize } from './canvas-size.ts';
import { releaseContext } from './context.ts';
import { createPace } from './pace.ts';

/** What is drawn. */
export interface Subject {
  isFlowing(): boolean;
  /** True if it may not be scaled down, even in motion. A slow device then gets fewer frames. */
  needsEveryPixel(): boolean;
  /** Gets ready for a size. False while a shader is being linked. */
  load(view: View): boolean;
  /** `isHeld` says that nothing should move. */
  draw(time: number, isHeld: boolean): void;
  /** Frees its GL objects, or forgets those of a lost context. */
  release(): void;
}

export interface PlayOptions {
  speed: number;
  maxFps: number;
  pixelRatio?: number;
  onError(error: GradientError): void;
}

export interface Playback {
  /** How fast flow runs, from 0. */
  speed: number;
  /** Resumes after `pause`. */
  play(): void;
  /** Holds the motion. */
  pause(): void;
  /** Jumps to a time, in seconds. */
  seek(seconds: number): void;
  /** Stops for good, and gives the canvas its own size back. */
  destroy(): void;
}

/** A slow device gets no less than this share of the pixels. */
const LEAST_SCALE = 1 / 36;
/** With no GPU: the pixels to start with, and the share of a frame for which the page may have to wait. */
const SOFTWARE_PIXELS = 20_000;
const BLOCKED_SHARE = 0.4;
/** In milliseconds: how early a frame may be, and how close changes must be to count as motion. */
const JITTER = 3;
const STREAM_GAP = 250;
/** In milliseconds. A context that the GPU dropped is back sooner. */
const LOST_FOR_GOOD = 3000;

/** Call `redraw` when the subject has changed. */
export function play(
  canvas: HTMLCanvasElement,
  gl: WebGL2RenderingContext,
  subject: Subject,
  options: PlayOptions,
): { playback: Playback; redraw(): void } {
  const { maxFps, pixelRatio, onError } = options;
  const page = windowOf(canvas);
  const reducedMotion = page.matchMedia('(prefers-reduced-motion: reduce)');
  // With no GPU, the page's own thread waits for each picture once our frame callback has returned.
  const blocksPage = !gl.isContextLost() && isSoftware(gl);
  const pace = createPace(blocksPage ? SOFTWARE_PIXELS : undefined);
  let { speed } = options;
  let [isPaused, isOnScreen, isBroken, isDestroyed] = [false, false, false, false];
  /** What the canvas shows: nothing, an outdated picture, a frame of motion, or the exact still. */
  let shown: 'nothing' | 'stale' | 'frame' | 'exact' = 'nothing';
  let view: View | undefined;
  /** The size that was last loaded, and the pixels that it was allowed. */
  let fitted: { view: View; pixels: number } | undefined;
  let isGpuDone: (() => boolean) | undefined;
  let [time, request, lossTimer] = [0, 0, 0];
  /** In milliseconds. `longest` and `wait` are since the last picture. */
  let [lastStamp, lastBegun, drawnAt, dueAt, changedAt, streamsUntil, longest, wait] = [0, 0, 0, 0, -Infinity, 0, 0, 0];

  const isSeen = (): boolean => isOnScreen && page.document.visibilityState !== 'hidden';
  const isHeld = (): boolean => isPaused || isAllPaused() || reducedMotion.matches;
  const isFlowing = (): boolean => isSeen() && speed > 0 && !isHeld() && subject.isFlowing();

  function draw(pixels: number, isLive: boolean): void {
    if (fitted?.pixels !== pixels) {
      const maxSide = gl.getParameter(gl.MAX_TEXTURE_SIZE);
      fitted = { pixels, view: shrink(view!, { maxSide, maxArea: Math.min(pixels, CANVAS_LIMITS.maxArea) }) };
    }
    if (subject.load(fitted.view)) {
      size.resize(fitted.view.width, fitted.view.height);
      shown = isLive ? 'frame' : 'exact';
      subject.draw(time, isHeld());
    }
    // No flush is needed: the browser flushes the context of a canvas that it shows.
    isGpuDone = createFence(gl, !isLive || !isSeen() || shown !== 'frame');
  }

  function step(stamp: number, now: number): void {
    const flows = isFlowing();
    if (flows && lastStamp) time += ((stamp - lastStamp) / 1000) * speed;
    // A late frame is stamped with the last refresh, so timestamps would show a steady load as uneven. This uses real
    // start times.
    if (lastStamp) longest = Math.max(longest, now - lastBegun);
    lastStamp = stamp;
    lastBegun = now;
    if (isGpuDone?.() === false) return void (wait = now - drawnAt);

    const isLive = flows || now < streamsUntil || (!isSeen() && subject.isFlowing());
    const area = areaOf(view!);
    // A ratio that was asked for is obeyed even in motion.
    const least = pixelRatio || subject.needsEveryPixel() ? area : area * LEAST_SCALE;
    if (isLive && shown !== 'nothing' && (stamp < dueAt - JITTER || (!flows && shown === 'frame'))) return;
    const mayDraw = !isLive || shown === 'nothing' || pace.allows(longest, wait, area, least);
    longest = wait = 0;
    if (blocksPage && isLive)
      page.setTimeout(() => (longest = Math.max(longest, (page.performance.now() - now) / BLOCKED_SHARE)));
    if (!mayDraw) return;
    const period = Math.max(1000 / maxFps, pace.period);
    dueAt = Math.max(dueAt, stamp - period / 2) + period;
    drawnAt = now;
    draw(isLive ? clamp(pace.pixels, least, area) : area, isLive);
  }

  function onFrame(stamp: number): void {
    request = 0;
    try {
      step(stamp, page.performance.now());
    } catch (error) {
      // A context that is lost halfway makes any call fail. The loss has its own report, so this is no error.
      isBroken = !gl.isContextLost();
      if (isBroken) onError(error as GradientError);
    }
    update();
  }

  function update(): void {
    // Out of sight it is drawn just once, so that it is not blank as it scrolls in.
    const isWanted = isSeen() ? shown !== 'exact' || isFlowing() : shown === 'nothing';
    if (isWanted && view && !isBroken && !isDestroyed && !gl.isContextLost())
      request ||= page.requestAnimationFrame(onFrame);
    else {
      page.cancelAnimationFrame(request);
      request = lastStamp = dueAt = 0;
    }
  }

  function invalidate(): void {
    if (shown !== 'nothing') shown = 'stale';
    update();
  }

  function redraw(): void {
    const now = page.performance.now();
    if (now - changedAt < STREAM_GAP) streamsUntil = now + STREAM_GAP;
    changedAt = now;
    isBroken = false;
    invalidate();
  }

  function onContextChange(event: Event): void {
    // Without preventDefault the browser never restores the context.
    event.preventDefault();
    subject.release();
    // Firefox does not show a canvas that it first painted with a lost context, until the canvas is resized.
    size.resize(1, 1);
    [shown, fitted, isGpuDone] = ['nothing', undefined, undefined];
    page.clearTimeout(lossTimer);
    const message =
      'canvas: its WebGL context was taken away. A browser keeps about 16, so use mount for many gradients';
    if (gl.isContextLost())
      lossTimer = page.setTimeout(() => onError(new GradientError('context-lost', message)), LOST_FOR_GOOD);
    update();
  }

  const size = watchCanvasSize(canvas, pixelRatio, (next) => {
    [view, fitted] = [next, undefined];
    invalidate();
  });
  const onScreen = new page.IntersectionObserver((entries) => {
    isOnScreen = entries.at(-1)!.isIntersecting;
    update();
  });
  onScreen.observe(canvas);
  const listeners: [EventTarget, string, (event: Event) => void][] = [
    [reducedMotion, 'change', invalidate],
    [page.document, 'visibilitychange', update],
    [globalThis, PAUSE_EVENT, invalidate],
    [canvas, 'webglcontextlost', onContextChange],
    [canvas, 'webglcontextrestored', onContextChange],
  ];
  for (const [target, type, listener] of listeners) target.addEventListener(type, listener);

  const playback: Playback = {
    get speed() {
      return speed;
    },
    set speed(value) {
      speed = checkSpeed(value);
      update();
    },
    play() {
      isPaused = false;
      update();
    },
    pause() {
      isPaused = true;
      invalidate();
    },
    seek(seconds) {
      time = checkTime(seconds);
      redraw();
    },
    destroy() {
      if (isDestroyed) return;
      isDestroyed = true;
      update();
      page.clearTimeout(lossTimer);
      onScreen.disconnect();
      for (const [target, type, listener] of listeners) target.removeEventListener(type, listener);
      size.release();
      subject.release();
      releaseContext(gl);
    },
  };
  return { playback, redraw };
}
