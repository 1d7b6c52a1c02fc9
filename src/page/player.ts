// Decides when to draw: on every frame while something moves and is seen, and otherwise only on a change.
import type { GradientError } from '../error.ts';
import type { View } from '../resolve/frame.ts';
import type { Setting } from '../resolve/scene.ts';
import type { Settings } from '../validate/options.ts';
import { watchAudience } from './audience.ts';
import type { Backdrop } from './backdrop.ts';
import { windowOf, type Scope } from './dom.ts';
import { setTicking } from './frame-loop.ts';
import { isMoving, type Show } from './show.ts';
import { watchSize } from './size.ts';
import { createSurface, type Backend, type SceneFor } from './surface.ts';
import { createTimeline } from './timeline.ts';
import type { Timing } from './timing.ts';

export interface Player {
  /** In seconds. It drives meshes and cycles. */
  time: number;
  speed: number;
  backend(): Backend;
  show(): Show;
  goTo(show: Show, timing: Timing): Promise<void>;
  setPaused(isPaused: boolean): void;
  draw(): void;
  drawIfResized(): void;
  isInTransition(): boolean;
  /** Starts or stops the frame loop to suit the current state. */
  schedule(): void;
  capture(): HTMLCanvasElement | undefined;
}

interface Hooks {
  /** Runs before a draw that a new size has caused. */
  onResize(): void;
  onError(error: GradientError): void;
}

const sizeKey = (view: View | undefined): string => JSON.stringify(view) ?? '';

export function createPlayer(
  host: HTMLElement,
  backdrop: Backdrop,
  first: Show,
  settings: Settings,
  scope: Scope,
  hooks: Hooks,
): Player {
  let isPaused = false;
  /** The picture changed while nobody could see it. */
  let isStale = false;
  let drawn: View | undefined;
  /** Lets a hidden element still be exported. */
  let lastView: View | undefined;
  let output = settings.finish.colorSpace;

  const surface = createSurface(backdrop.pane, settings.finish, scope, draw, hooks.onError);
  const audience = watchAudience(backdrop.pane, scope, schedule);
  const timeline = createTimeline(first, () => {
    isStale = true;
    schedule();
  });
  const measure = watchSize(host, backdrop, settings.pixelRatio, scope, () => {
    hooks.onResize();
    drawIfResized();
  });
  // Firefox prints a WebGL canvas blank unless it has just been drawn.
  scope.listen(windowOf(host), 'beforeprint', draw);
  scope.defer(() => {
    timeline.stop();
    setTicking(tick, false);
  });

  const mayMove = (): boolean => surface.backend === 'webgl2' && !audience.prefersStill();
  const settingFor = ({ box }: View): Setting => ({ box, time: player.time, output });
  function sceneIn(view: View): SceneFor {
    return (space) => {
      output = space;
      return timeline.sceneAt(settingFor(view));
    };
  }

  function draw(): void {
    isStale = false;
    drawn = timeline.show.specs.length ? measure() : undefined;
    lastView = drawn ?? lastView;
    if (drawn) surface.show(sceneIn(drawn), drawn);
    schedule();
  }

  function drawIfResized(): void {
    if (sizeKey(measure()) !== sizeKey(drawn)) draw();
  }

  function schedule(): void {
    if (!mayMove() && timeline.skip()) isStale = true;
    if (isStale && audience.canSee()) return draw();
    const hasMotion = timeline.isInTransition() || (player.speed > 0 && isMoving(timeline.show));
    setTicking(tick, hasMotion && !isPaused && !!drawn && mayMove() && audience.canSee());
  }

  function tick(elapsed: number): void {
    player.time += (elapsed / 1000) * player.speed;
    draw();
  }

  const player: Player = {
    time: 0,
    speed: 1,
    backend: () => surface.backend,
    show: () => timeline.show,
    draw,
    drawIfResized,
    isInTransition: timeline.isInTransition,
    schedule,
    goTo(show, timing) {
      const view = drawn ?? measure();
      const settled = timeline.goTo(
        show,
        timing,
        view && mayMove() && !isPaused && show.specs.length ? settingFor(view) : undefined,
      );
      if (timeline.isInTransition()) schedule();
      else draw();
      return settled;
    },
    setPaused(paused) {
      isPaused = paused;
      timeline.setHeld(paused);
      schedule();
    },
    capture() {
      const view = timeline.show.specs.length ? (measure() ?? lastView) : undefined;
      return view && surface.capture(sceneIn(view), view);
    },
  };
  return player;
}
