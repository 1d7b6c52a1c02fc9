// Decides what to draw and when: frames while something moves and is seen, an exact still at rest, and only a
// stand-in for what is far from the screen.
import type { Contrast } from '../color/contrast.ts';
import { GradientError } from '../error.ts';
import { outputSpace } from '../gpu/color-space.ts';
import type { View } from '../resolve/plan.ts';
import type { ColorSpace } from '../types.ts';
import type { MountSettings } from '../validate/mount-options.ts';
import type { Finish } from '../validate/options.ts';
import type { Backdrop } from './host/backdrop.ts';
import { watchSize } from './host/size.ts';
import { watchVisibility } from './host/visibility.ts';
import { load } from './load.ts';
import { createMoments, type Clock } from './time/moments.ts';
import { pageOf } from './page.ts';
import { flush, schedule } from './phases.ts';
import { isExactInCss, type Picture } from './picture/picture.ts';
import { createSurface, type Backend } from './surface.ts';
import { addTask } from './picture/tasks.ts';
import type { Playback } from './render/motion.ts';
import type { Scope } from './scope.ts';
import { createArrivals } from './time/arrivals.ts';
import { isMoving, type Playlist } from './time/playlist.ts';
import { createTimeline } from './time/timeline.ts';
import type { Timing } from './time/timing.ts';

export interface Player {
  readonly clock: Clock;
  backend(): Backend;
  playlist(): Playlist;
  isInTransition(): boolean;
  /** Whether a transition that began now would be seen to run. */
  canEase(): boolean;
  /** Resolves when the transition has ended and its picture is in place, or when it is replaced. */
  goTo(playlist: Playlist, timing: Timing): Promise<void>;
  /** Something that the picture depends on has changed. */
  redraw(): void;
  /** The clock has been paused, played or given a new speed. */
  update(): void;
  /** The picture of this moment, at full size. */
  toBlob(type?: string): Promise<Blob>;
}

interface Hooks {
  settings(): MountSettings;
  onError(error: GradientError): void;
}

/** What is on the element, or on its way there. */
type Quality = 'stand-in' | 'moving' | 'exact';

export async function refuseExport(): Promise<never> {
  throw new GradientError('size', 'toBlob: the element has no size');
}

export function createPlayer(backdrop: Backdrop, scope: Scope, clock: Clock, hooks: Hooks): Player {
  const page = pageOf(backdrop.host());
  const arrivals = createArrivals();
  /** Undefined when the picture is out of date. */
  let quality: Quality | undefined;
  let view: View | undefined;
  /** Lets a hidden element still be exported. */
  let lastView: View | undefined;
  /** A transition stands still until the programs of the motion are ready. */
  let isWaiting = false;
  let resized: Picture | undefined;
  /** The contrast that the picture on show keeps. */
  let kept: Contrast | undefined;
  let hasBegun = false;

  const output = (): ColorSpace => outputSpace(hooks.settings().finish.colorSpace);
  const finish = (): Finish => ({ ...hooks.settings().finish, colorSpace: output() });
  const surface = createSurface(page, backdrop, scope, output, redraw, hooks.onError);
  const visibility = watchVisibility(backdrop.host(), backdrop.pane, scope, queueUpdate);
  const timeline = createTimeline(page, redraw);
  const moments = createMoments(backdrop.insets, timeline, clock, finish, surface.morph);
  const { contextIn, pictureIn } = moments;
  const measure = watchSize(backdrop, () => hooks.settings().pixelRatio, scope, onResize);
  scope.defer(() => {
    timeline.stop();
    arrivals.settleAll();
  });

  const mayMove = (): boolean => surface.mayMove() && !visibility.prefersStill();
  const holdClocks = (): void => timeline.setHeld(clock.isPaused || isWaiting);

  function redraw(): void {
    quality = undefined;
    arrivals.noteChange();
    queueUpdate();
  }

  /** Before the browser paints, but once for all the changes of a task. */
  function queueUpdate(): void {
    if (hasBegun) schedule('measure', look);
  }

  /** Work begins here, which is not in the caller's task. */
  function onResize(): void {
    hasBegun = true;
    backdrop.refit();
    queueUpdate();
  }

  function look(): void {
    if (!scope.isOpen) return;
    const before = view;
    view = timeline.playlist.specs.length ? measure() : undefined;
    lastView = view ?? lastView;
    visibility.measure();
    schedule('paint', update);
    if (JSON.stringify(view) === JSON.stringify(before)) return;
    // CSS can be right in this very frame. Anything else stretches with its box for a frame.
    const picture = view && before && quality === 'exact' && pictureIn(view);
    if (picture && isExactInCss(picture)) resized = picture;
    quality = undefined;
    arrivals.noteChange();
  }

  const motion: Playback = {
    clock,
    timeline,
    moments,
    view: () => view!,
    settings: hooks.settings,
    expect: arrivals.expect,
    setWaiting(value) {
      isWaiting = value;
      holdClocks();
    },
  };

  function update(): void {
    if (!scope.isOpen) return;
    if (resized) surface.standIn(resized);
    resized = undefined;
    if (!timeline.playlist.specs.length) view = undefined;
    // The old picture must not stay under new text for even a frame.
    const { contrast } = finish();
    const isUnsafe = contrast && (contrast.polarity !== kept?.polarity || contrast.room < kept.room);
    if (view && isUnsafe) surface.standIn(pictureIn(view));
    kept = contrast;
    if (view && !quality) backdrop.suit(pictureIn(view));
    if (!mayMove() && timeline.skip()) quality = undefined;

    const hasMotion = timeline.isInTransition() || (clock.speed > 0 && isMoving(timeline.playlist));
    const isRunning = !!view && hasMotion && !clock.isPaused && mayMove() && visibility.canSee();
    const isWanted = !!view && visibility.isNear() && !visibility.isTabHidden();
    const isLoading = isWanted && surface.isLoading();
    if (isWanted && (surface.isBlank() || (isLoading && !quality))) surface.standIn(pictureIn(view!));
    motion.setWaiting(isRunning && (isLoading || isWaiting));
    if (isLoading) return void (quality = 'stand-in');
    surface.animate(isRunning ? motion : undefined, quality !== 'moving');

    if (!view) showNothing();
    else if (isRunning) quality = 'moving';
    else if (!isWanted || (!visibility.canSee() && !surface.mayMove())) showStandIn(view);
    // What will move again as soon as it is seen can keep its last frame.
    else if (visibility.canSee() || quality !== 'moving' || arrivals.isAwaited() || !hasMotion) showStill(view);
  }

  function showNothing(): void {
    surface.clear();
    quality = undefined;
    arrivals.settleAll();
  }

  function showStandIn(view: View): void {
    // A hidden tab keeps the picture that it has.
    if (quality === 'stand-in' || (quality && visibility.isNear() && !arrivals.isAwaited())) return;
    quality = 'stand-in';
    const arrive = arrivals.expect();
    // Nobody sees it yet, so a hundred of these need not share one task.
    addTask(page, () => {
      if (!scope.isOpen || quality !== 'stand-in' || !timeline.playlist.specs.length) return;
      surface.standIn(pictureIn(view));
      arrive();
    });
  }

  function showStill(view: View): void {
    if (quality === 'exact') return;
    quality = 'exact';
    surface.paintStill(pictureIn(view), arrivals.expect());
  }

  return {
    clock,
    backend() {
      if (!hasBegun && scope.isOpen) onResize();
      flush();
      return surface.backend();
    },
    playlist: () => timeline.playlist,
    isInTransition: timeline.isInTransition,
    canEase: () => !clock.isPaused && mayMove() && visibility.canSee(),
    async goTo(playlist, timing) {
      const current = timing.duration && !clock.isPaused && mayMove() ? (view ?? measure()) : undefined;
      const ended = timeline.goTo(playlist, timing, current && contextIn(current));
      redraw();
      await ended;
      // A change made at once is in place with the next picture, whichever that is.
      if (scope.isOpen && (!timing.duration || timeline.playlist === playlist)) await arrivals.next();
    },
    redraw,
    update() {
      if (quality === 'moving') quality = undefined;
      holdClocks();
      queueUpdate();
    },
    toBlob(type) {
      const view = timeline.playlist.specs.length ? (measure() ?? lastView) : undefined;
      const picture = view && pictureIn(view);
      return picture ? load().then(({ exportPicture }) => exportPicture(page, picture, type)) : refuseExport();
    },
  };
}
