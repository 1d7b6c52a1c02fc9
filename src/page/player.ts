// Decides what an element shows, and when. See `State`.
import { GradientError } from '../error.ts';
import { outputSpace } from '../gpu/color-space.ts';
import type { Vec4 } from '../maths/numbers.ts';
import { isSameView, type View } from '../resolve/plan.ts';
import { numbersOf, type MountSettings, type Numbers } from '../validate/mount-options.ts';
import { features } from './features.ts';
import type { Backdrop } from './host/backdrop.ts';
import { watchSize } from './host/size.ts';
import { createTextAreaSlot } from './host/text-area-slot.ts';
import { watchVisibility } from './host/visibility.ts';
import { importOnce } from './import-once.ts';
import { downloaded, load, type Download } from './load.ts';
import { createLoader, downloadsFor, downloadsForCss } from './loader.ts';
import { pageOf } from './page.ts';
import { flush, schedule } from './phases.ts';
import { earlyContextOf, openContext } from './picture/context.ts';
import { isExactInCss, type Picture } from './picture/picture.ts';
import { showStandIn } from './picture/stand-in.ts';
import { createSurface } from './picture/surface.ts';
import { addTask } from './picture/tasks.ts';
import { createTrackerSlot } from './pointer/slot.ts';
import type { Tracker } from './pointer/tracker.ts';
import type { ElementRenderer } from './render/element-renderer.ts';
import type { Scope } from './scope.ts';
import { createArrivals } from './time/arrivals.ts';
import { PAUSE_EVENT } from './time/pause.ts';
import { createPictures } from './time/pictures.ts';
import { isMoving, type Playlist } from './time/playlist.ts';
import { createTimeline, type Clock } from './time/timeline.ts';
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
  /** As `goTo`, for options that glide. They interrupt neither a transition nor each other. */
  tween(targets: Partial<Numbers>, timing: Timing): Promise<void>;
  /** Resolves when the picture of all changes so far is in place. */
  nextPicture(): Promise<void>;
  /** Something that the picture depends on has changed. */
  redraw(): void;
  seek(seconds: number): void;
  /** The clock has been paused or played. */
  onClockChange(): void;
  /** The picture of this moment, at full size. */
  toBlob(type?: string): Promise<Blob>;
}

export type Backend = 'webgl2' | 'css' | 'cpu';

interface Hooks {
  settings(): MountSettings;
  onError(error: GradientError): void;
}

type State =
  /** It has no size, or no gradient. */
  | 'empty'
  /** A stand-in, until the code that paints it has come. */
  | 'loading'
  /** The last picture, until the code that paints the next has come. */
  | 'waiting'
  /** A stand-in, since it is far from the screen. */
  | 'distant'
  /** A new picture whenever one is due. */
  | 'moving'
  /** Out of sight with its last frame, since it will move again as soon as it is seen. */
  | 'suspended'
  /** One exact picture. */
  | 'still';

/**
 * During motion, an instant change is run as a short tween, so that one on every frame does not rewrite the element's
 * styles each time.
 */
const JUMP: Timing = { duration: 100, ease: () => 1 };

export async function refuseExport(): Promise<never> {
  throw new GradientError('size', 'toBlob: the element has no size');
}

export function createPlayer(backdrop: Backdrop, scope: Scope, clock: Clock, { settings, onError }: Hooks): Player {
  const page = pageOf(backdrop.host());
  const arrivals = createArrivals();
  const surface = createSurface(backdrop.pane, redraw);
  const loader = createLoader(page, scope, redraw, onError);
  const visibility = watchVisibility(backdrop.host(), backdrop.pane, scope, queueUpdate);
  const timeline = createTimeline(page, clock, numbersOf(settings()), redraw);
  const { tweens } = timeline;
  const measure = watchSize(backdrop, () => settings().pixelRatio, scope, onResize);
  const pictureIn = createPictures(timeline, backdrop.insets, settings, () => textArea);
  const measureText = createTextAreaSlot(backdrop, scope, queueUpdate);
  const trackerFor = createTrackerSlot(backdrop.pane, scope, () => tweens.values.pointer, redraw, onError);
  let state: State = 'empty';
  /** What is on show is out of date. */
  let isStale = true;
  let hasBegun = false;
  let renderer: ElementRenderer | undefined;
  let tracker: Tracker | undefined;
  let view: View | undefined;
  let textArea: Vec4 | undefined;
  /** Lets a hidden element still be exported. */
  let lastView: View | undefined;
  /** The last picture that the element's own background was fitted to. */
  let shown: Picture | undefined;
  /** The renderer has been given a picture since the last stand-in. */
  let isPainted = false;
  /** All the code that the painter needs for the timeline has come. */
  let isLoaded = false;
  /** The downloads that the outgoing scene of a transition needs. */
  let departed: Download[] = [];

  const namedText = (): MountSettings['text'] =>
    (settings().finish.contrast ?? settings().finish.scrim) && settings().text;
  const picture = (): Picture => pictureIn(view!, tracker);
  const mayMove = (): boolean =>
    backdrop.holdsCanvas() &&
    (renderer?.mayWork() ?? true) &&
    (isPainted || !loader.hasFailed()) &&
    !visibility.prefersStill();

  const canEase = (): boolean => !timeline.isPaused() && mayMove() && visibility.canSee();

  function redraw(): void {
    isStale = true;
    arrivals.noteChange();
    queueUpdate();
  }

  /** Updates before the browser paints, but only once for all the changes of a task. */
  function queueUpdate(): void {
    if (hasBegun) schedule('measure', measureView);
  }

  /** The first report of a size starts all the work, so none of it is done in the task that called `mount`. */
  function onResize(): void {
    hasBegun = true;
    backdrop.refit();
    queueUpdate();
  }

  function measureView(): void {
    if (!scope.isOpen) return;
    const next = timeline.playlist.specs.length ? measure() : undefined;
    visibility.measure();
    schedule('paint', update);
    const area = measureText(next && namedText());
    const isSameSize = next && view ? isSameView(next, view) : next === view;
    if (area === textArea && isSameSize) return;
    textArea = area;
    if (!isSameSize) view = next;
    lastView = view ?? lastView;
    isStale = true;
    arrivals.noteChange();
  }

  const downloads = (): Download[] => [
    ...(timeline.isInTransition() ? departed : []),
    ...(namedText() ? (['watchTextArea'] as const) : []),
    ...downloadsFor(timeline.playlist.specs, timeline.isInTransition(), {
      ...backdrop.insets(),
      contrast: settings().finish.contrast,
    }),
  ];

  /** Fetches what is missing. A canvas has one colour space, so another needs a new renderer. */
  function loadRenderer(): ElementRenderer | undefined {
    isLoaded = scope.isOpen && loader.has(downloads());
    if (!isLoaded) return undefined;
    const colorSpace = outputSpace(settings().finish.colorSpace);
    if (renderer?.colorSpace === colorSpace) return renderer;
    renderer?.destroy();
    function onChange(error?: GradientError): void {
      redraw();
      if (error) onError(error);
    }
    const source = { timeline, settings, picture, expect: arrivals.expect, redraw: onChange };
    renderer = downloaded.painter!.createElementRenderer(page, surface, colorSpace, source);
    return renderer;
  }

  /** Fits the element's own background to a picture. True if the pane is to show the picture too. */
  function fitBackground(picture?: Picture): boolean {
    shown = picture;
    return backdrop.suit(picture);
  }

  /** Shows the stand-in at once, and frees the memory of the painted picture. */
  function standIn(picture?: Picture): void {
    if (fitBackground(picture) && picture) showStandIn(surface, picture);
    else surface.showStyle({});
    renderer?.reset();
    isPainted = false;
  }

  /** Whether the picture on show must be replaced at once, since it would be wrong for even one more frame. */
  function mustGo(next: Picture): boolean {
    const [kept, { contrast }] = [shown?.finish.contrast, next.finish];
    // CSS can be right in the very frame of a resize, where a canvas would stretch.
    if (state === 'still' && shown && shown.view !== next.view && isExactInCss(next)) return true;
    return !!contrast && (contrast.polarity !== kept?.polarity || contrast.room < kept.room);
  }

  function nextState(): State {
    if (!view) return 'empty';
    const isWanted = visibility.isNear() && !visibility.isTabHidden();
    const needsPainter = isWanted && backdrop.holdsCanvas();
    if (!needsPainter && isWanted) loader.has(downloadsForCss(timeline.playlist.specs, false));
    if (needsPainter && !loadRenderer() && !loader.hasFailed()) return 'loading';
    const hasMotion =
      timeline.isInTransition() ||
      tweens.isRunning() ||
      !!tracker?.isMoving() ||
      (clock.speed > 0 && isMoving(timeline.specs()));
    if (visibility.canSee()) return hasMotion && !timeline.isPaused() && mayMove() ? 'moving' : 'still';
    const isUpToDate = !isStale && !arrivals.isAwaited() && visibility.isNear();
    const wasMoving = state === 'moving' || state === 'suspended';
    if (needsPainter && isLoaded && renderer!.mayWork())
      return isUpToDate && wasMoving && hasMotion ? 'suspended' : 'still';
    // A hidden tab keeps the picture that it has.
    return !isUpToDate ? 'distant' : wasMoving ? 'suspended' : state;
  }

  /** What is done on entering each state, and again when that state's picture is out of date. */
  const ENTER: Record<State, () => void> = {
    empty() {
      standIn();
      arrivals.settleAll();
    },
    loading: () => standIn(picture()),
    waiting() {},
    distant() {
      const arrive = arrivals.expect();
      // Nobody sees it yet, so it can wait for idle time, and a hundred of these need not share one task.
      addTask(page, () => {
        if (!scope.isOpen || state !== 'distant' || !timeline.playlist.specs.length) return;
        standIn(picture());
        arrive();
      });
    },
    moving() {
      renderer!.animate();
      isPainted = true;
    },
    suspended() {},
    still() {
      const still = pictureIn(view!, tracker?.isPresent() ? tracker : undefined);
      isPainted = fitBackground(still) && isLoaded;
      if (isPainted) return renderer!.paintStill(still);
      standIn(still);
      const arrive = arrivals.expect();
      arrive();
    },
  };

  function update(): void {
    if (!scope.isOpen) return;
    if (!timeline.playlist.specs.length) view = undefined;
    const followsPointer =
      (tweens.values.pointer > 0 || tweens.isRunning('pointer')) && !timeline.isPaused() && mayMove();
    const nextTracker = trackerFor(followsPointer);
    if (nextTracker !== tracker) isStale = true;
    tracker = nextTracker;
    const changed = view && isStale ? picture() : undefined;
    if (changed && mustGo(changed)) standIn(changed);
    const mustWait = !!view && isPainted && visibility.isNear() && backdrop.holdsCanvas() && !loadRenderer();
    if (changed && !mustWait) fitBackground(changed);
    if (!mayMove()) {
      if (timeline.skip()) isStale = true;
      if (tweens.skip()) isStale = true;
    }
    const next = mustWait ? 'waiting' : nextState();
    if (next !== 'moving') renderer?.stopAnimating();
    // In steady motion the renderer decides whether the timeline waits, since it may be linking a program.
    if (next !== 'moving' || state !== 'moving')
      timeline.setWaiting((next === 'loading' || mustWait) && visibility.canSee());
    else timeline.setWaiting();
    if (next === state && !isStale) return;
    [state, isStale] = [next, false];
    if ((state === 'moving' || state === 'still') && surface.isBlank()) standIn(picture());
    ENTER[state]();
  }

  function onClockChange(): void {
    isStale ||= state === 'moving' || state === 'suspended';
    timeline.setWaiting();
    queueUpdate();
  }

  scope.listen(window, PAUSE_EVENT, onClockChange);
  scope.defer(() => {
    timeline.stop();
    arrivals.settleAll();
    standIn();
    renderer?.destroy();
  });

  return {
    clock,
    backend() {
      if (!hasBegun && scope.isOpen) onResize();
      flush();
      if (!backdrop.holdsCanvas()) return 'css';
      const early = earlyContextOf(page);
      const works =
        (loadRenderer() ?? (isPainted ? renderer : undefined))?.works() ??
        (!loader.hasFailed() && !!(early.gl ??= openContext(page)));
      return works ? 'webgl2' : !shown || isExactInCss(shown) ? 'css' : 'cpu';
    },
    playlist: () => timeline.playlist,
    isInTransition: timeline.isInTransition,
    canEase,
    async goTo(playlist, timing) {
      const mayMorph = timing.duration && !timeline.isPaused() && mayMove() && timeline.playlist.specs.length;
      const current = mayMorph ? (view ?? measure()) : undefined;
      departed = current ? [...new Set(downloads())] : [];
      const ended = timeline.goTo(playlist, timing, current && pictureIn(current).scene);
      redraw();
      await ended;
      // An instant change is in place with the next picture, even if a later change has replaced it.
      if (scope.isOpen && (!timing.duration || timeline.playlist === playlist)) await arrivals.next();
    },
    async tween(targets, timing) {
      const [before, wasRunning] = [tweens.values, tweens.isRunning()];
      const isJump = !timing.duration && state === 'moving';
      const ended = tweens.start(targets, isJump ? JUMP : timing, state === 'moving' || canEase());
      if (!timing.duration) timeline.sample();
      // Running tweens are already followed on every frame.
      if (wasRunning && tweens.isRunning() && state === 'moving' && (tracker || !targets.pointer))
        arrivals.noteChange();
      else if (tweens.values !== before || wasRunning !== tweens.isRunning()) redraw();
      if (!isJump) await ended;
      if (scope.isOpen) await arrivals.next();
    },
    nextPicture: arrivals.next,
    redraw,
    seek(seconds) {
      timeline.seek(seconds);
      redraw();
    },
    onClockChange,
    async toBlob(type) {
      const view = timeline.playlist.specs.length ? (measure() ?? lastView) : undefined;
      if (!view) return refuseExport();
      const [picture, sceneIn] = [pictureIn(view), timeline.moment()];
      await load(downloads());
      const exportPicture = await importOnce('exportPicture', downloaded.painter!.loadExport);
      return exportPicture(
        page,
        {
          ...picture,
          scene: sceneIn({ ...picture.context, morph: features.morph!, resolveGrid: features.grids?.resolve }),
        },
        type,
      );
    },
  };
}
