// Reads gradients against an element, hands them to its player, and reads them again when the theme changes.
import { GradientError, reportFault } from '../error.ts';
import { DETACHED } from '../parse/standalone.ts';
import { checkContrast } from '../validate/contrast.ts';
import { checkGradient, isAuto, unlessElementIsNeeded } from '../validate/gradient.ts';
import type { MountSettings } from '../validate/mount-options.ts';
import { contextOf } from '../validate/options.ts';
import { isWarped, partsOf, withoutWarp, type Context, type Spec } from '../validate/spec.ts';
import { createBackdrop } from './host/backdrop.ts';
import { keepTabOrder } from './host/keyboard.ts';
import { createTheme, type PageEnvironment } from './host/theme.ts';
import { createIdlePlayer } from './idle-player.ts';
import { isRealBrowser } from './page.ts';
import { createPlayer, type Player } from './player.ts';
import type { Scope } from './scope.ts';
import type { Playlist } from './time/playlist.ts';
import { createClock } from './time/timeline.ts';
import { AT_ONCE, checkTiming, type Timing } from './time/timing.ts';

export interface Director {
  player: Player;
  /** Throws on bad input, and then changes nothing. */
  read(gradients: unknown[]): Playlist;
  /** As the player's, except that a first warp eases in if the page was already showing a gradient there. */
  goTo(playlist: Playlist, timing: Timing): Promise<void>;
  /** Goes to a gradient as soon as it can be read. Until then the picture stays, and each new fault is reported. */
  offer(gradient: unknown, timing: Timing): Promise<void>;
  /** New options. The clock and the programs stay. */
  configure(settings: MountSettings, timing: Timing): void;
}

/** In milliseconds. */
const EASE_IN = 1200;

/** What we cannot paint stays with the browser, and is no error. */
function adopt(environment: PageEnvironment, context: Context): Spec | undefined {
  const rule = environment.ownBackground?.();
  let spec: Spec | undefined;
  if (rule)
    reportFault(
      () => (spec = checkGradient(rule, context)),
      () => {},
    );
  return spec;
}

export function createDirector(
  element: HTMLElement,
  first: MountSettings,
  scope: Scope,
  onError: (error: GradientError) => void,
  clock = createClock(),
  onFirstFault = onError,
): Director {
  let settings = first;
  let offered: { gradient: unknown; timing: Timing } | undefined;

  const backdrop = isRealBrowser(element) ? createBackdrop(element, scope, review, () => player.redraw()) : undefined;
  const theme = backdrop && createTheme(backdrop);
  const player = backdrop
    ? createPlayer(backdrop, scope, clock, { settings: () => settings, onError })
    : createIdlePlayer(clock);
  if (backdrop)
    keepTabOrder(element, scope, (message) => onError(new GradientError('unsupported', `element: ${message}`)));
  const isInPage = (): boolean => !!backdrop?.host().isConnected;

  /** A colour that cannot be read leaves the contrast as it was. */
  function readTextColor(onFault: typeof onError, { contrast } = settings.finish): void {
    const check = (environment: PageEnvironment): unknown => (contrast = checkContrast(settings, environment, onFault));
    reportFault(
      () => (isInPage() ? theme!.consult('text', check, true) : unlessElementIsNeeded(() => check(DETACHED))),
      onFault,
    );
    settings = { ...settings, finish: { ...settings.finish, contrast } };
  }
  readTextColor(onFirstFault);

  /** Out of a page, gradients that need one give no specs, and are judged later. */
  function check(gradients: unknown[], topic: string, evenIfBad: boolean): Spec[] {
    const name = (index: number): string => (gradients.length > 1 ? `gradients[${index}]` : 'gradient');
    function checkAll(environment: PageEnvironment): Spec[] {
      const context = contextOf(settings, environment);
      const specs = gradients.map((gradient, index) =>
        isAuto(gradient) ? adopt(environment, context) : checkGradient(gradient, context, name(index)),
      );
      return specs.every((spec) => !!spec) ? specs : [];
    }
    const specs = isInPage()
      ? theme!.consult(topic, checkAll, evenIfBad)
      : (unlessElementIsNeeded(() => checkAll(DETACHED)) ?? []);
    // Out of a page it must be ready to notice that it has a size.
    backdrop?.setRole(!specs.length && isInPage() ? 'none' : gradients.some(isAuto) ? 'adopted' : 'given');
    return specs;
  }

  function read(gradients: unknown[]): Playlist {
    const specs = check(gradients, 'shown', false);
    offered = undefined;
    theme?.forget('offered');
    return { gradients, specs };
  }

  function goTo(playlist: Playlist, timing: Timing): Promise<void> {
    const isBent = playlist.specs.flatMap(partsOf).some(({ look }) => isWarped(look) || look.scatter);
    if (!isBent || player.playlist().gradients.length || !backdrop?.ownBackground())
      return player.goTo(playlist, timing);
    void player.goTo({ ...playlist, specs: playlist.specs.map(withoutWarp) }, AT_ONCE);
    return player.goTo(playlist, player.canEase() ? checkTiming({}, EASE_IN, 0) : AT_ONCE);
  }

  function offer(gradient: unknown, timing: Timing): Promise<void> {
    offered = { gradient, timing };
    try {
      return goTo(read([gradient]), timing);
    } catch {
      // Fails again, this time with a watch on whatever it asked for.
      reportFault(() => check([gradient], 'offered', true), onError);
      return Promise.resolve();
    }
  }

  function reread(): void {
    const playlist = player.playlist();
    reportFault(() => {
      playlist.specs = check(playlist.gradients, 'shown', true);
      player.redraw();
    }, onError);
  }

  /** A gradient that could not be read out of a page is tried once when it gets into one. */
  let wasInPage = isInPage();

  function review(): void {
    const hasArrived = !wasInPage && isInPage();
    wasInPage = isInPage();
    if (!wasInPage) return;
    const changed = theme!.review();
    if (changed.includes('text') || hasArrived) {
      readTextColor(onError);
      player.redraw();
    }
    if (changed.includes('shown') || (hasArrived && player.playlist().gradients.length)) reread();
    if (offered && changed.includes('offered')) void offer(offered.gradient, offered.timing);
  }

  return {
    player,
    read,
    goTo,
    offer,
    configure(next, timing) {
      const { finish } = settings;
      settings = next;
      readTextColor(onError, finish);
      const { gradients, cycle } = player.playlist();
      if (gradients.length)
        reportFault(
          () => void player.goTo({ gradients, cycle, specs: check(gradients, 'shown', true) }, timing),
          onError,
        );
    },
  };
}
