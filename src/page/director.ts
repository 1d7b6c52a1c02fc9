// Reads gradients against an element, hands them to its player, and reads them again when the theme changes.
import { GradientError, raise, reportFault } from '../error.ts';
import { isSameValue } from '../maths/numbers.ts';
import { DETACHED } from '../parse/standalone.ts';
import { checkBacking, type Backing } from '../validate/contrast.ts';
import { checkFields, type Fields } from '../validate/fields.ts';
import { checkGradient, isAuto, unlessElementIsNeeded } from '../validate/gradient.ts';
import { checkMountOptions, checkNumbers, isNumberName, pick, type MountSettings } from '../validate/mount-options.ts';
import { contextOf } from '../validate/options.ts';
import { isWarped, partsOf, withoutWarp, type Context, type Spec } from '../validate/spec.ts';
import { readOwnTransition } from './host/adoption.ts';
import { createBackdrop } from './host/backdrop.ts';
import { keepTabOrder } from './host/keyboard.ts';
import { createTheme, type PageEnvironment } from './host/theme.ts';
import { createIdlePlayer } from './idle-player.ts';
import { isRealBrowser } from './page.ts';
import { createPlayer, type Player } from './player.ts';
import type { Scope } from './scope.ts';
import type { Playlist } from './time/playlist.ts';
import { createClock } from './time/timeline.ts';
import { AT_ONCE, checkTiming, delayedTiming, type Timing } from './time/timing.ts';

export interface Director {
  player: Player;
  /** Throws on bad input, and then changes nothing. */
  read(gradients: unknown[]): Playlist;
  /** As the player's `goTo`, except that a first warp eases in if the page was already showing a gradient there. */
  goTo(playlist: Playlist, timing: Timing): Promise<void>;
  /** Goes to a gradient as soon as it can be read. Until then the picture stays, and each new fault is reported. */
  offer(gradient: unknown, timing: Timing): Promise<void>;
  /** Changes some options. Throws on bad input, and then changes nothing, except that a text colour's fault goes to `onFault`. */
  update(changes: unknown, timing: Timing, onFault?: OnError): Promise<unknown>;
}

type OnError = (error: GradientError) => void;

/** In milliseconds. */
const EASE_IN = 1200;

/** Reads the element's own background, for `auto`. One that we cannot paint is left to the browser, and is no error. */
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

let hasWarned = false;

/**
 * Warns of `offset` or `position` values that are ignored. Reading them now would change stored gradients' pictures.
 */
function warnOfIgnoredPlaces(specs: Spec[]): void {
  const [field] = specs.flatMap(partsOf).flatMap((part) => ('stops' in part && part.ignoredPlace) || []);
  if (!field || hasWarned) return;
  hasWarned = true;
  console.warn(`evenlight: ${field} is not from 0 to 1, so the stops are spaced evenly. Write 0.425 or '42.5%'.`);
}

/** `usualOnError` is for options that name none. */
export function createDirector(
  element: HTMLElement,
  first: unknown,
  scope: Scope,
  usualOnError: OnError,
  clock = createClock(),
  onFirstFault = usualOnError,
): Director {
  /** The options as last checked. Those that glide may be out of date here: the player has their current values. */
  let settings = checkMountOptions(first);
  let options = pick(first as Fields, Object.keys(first as Fields));
  const onError: OnError = (error) => (settings.onError ?? usualOnError)(error);
  clock.speed = settings.speed;
  let offered: { gradient: unknown; timing: Timing } | undefined;

  const backdrop = isRealBrowser(element) ? createBackdrop(element, scope, review, () => player.redraw()) : undefined;
  const theme = backdrop && createTheme(backdrop);
  const player = backdrop
    ? createPlayer(backdrop, scope, clock, { settings: () => settings, onError })
    : createIdlePlayer(clock);
  if (backdrop)
    keepTabOrder(element, scope, (message) => onError(new GradientError('unsupported', `element: ${message}`)));
  const isInPage = (): boolean => !!backdrop?.host().isConnected;

  /** A colour that cannot be read leaves the toning or the scrim as it was. */
  function withBacking(next: MountSettings, onFault: OnError): MountSettings {
    let backing: Backing = { contrast: settings.finish.contrast, scrim: settings.finish.scrim };
    const check = (environment: PageEnvironment): unknown => (backing = checkBacking(next, environment, onFault));
    reportFault(
      () =>
        isInPage() ? theme!.consult('text', check, onFault !== raise) : unlessElementIsNeeded(() => check(DETACHED)),
      onFault,
    );
    return { ...next, finish: { ...next.finish, ...backing } };
  }
  settings = withBacking(settings, onFirstFault);

  /**
   * Checks gradients against the element. While it is not in a page, those that need it give no specs, and are checked
   * later.
   */
  function check(gradients: unknown[], topic: string, evenIfBad: boolean, under = settings): Spec[] {
    const name = (index: number): string => (gradients.length > 1 ? `gradients[${index}]` : 'gradient');
    function checkAll(environment: PageEnvironment): Spec[] {
      const context = contextOf(under, environment);
      const specs = gradients.map((gradient, index) =>
        isAuto(gradient) ? adopt(environment, context) : checkGradient(gradient, context, name(index)),
      );
      return specs.every((spec) => !!spec) ? specs : [];
    }
    const specs = isInPage()
      ? theme!.consult(topic, checkAll, evenIfBad)
      : (unlessElementIsNeeded(() => checkAll(DETACHED)) ?? []);
    warnOfIgnoredPlaces(specs);
    // An element that is not in a page yet counts as having a gradient, so that it is watched until it gets a size.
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
      // Repeats the failed check, this time watching the variables that it read, so that a change to them is noticed.
      reportFault(() => check([gradient], 'offered', true), onError);
      return Promise.resolve();
    }
  }

  function reread(): void {
    const playlist = player.playlist();
    reportFault(() => {
      const specs = check(playlist.gradients, 'shown', true);
      const transition = playlist.gradients.some(isAuto) && readOwnTransition(backdrop!.host());
      if (transition) return void player.goTo({ ...playlist, specs }, delayedTiming(transition));
      playlist.specs = specs;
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
      settings = withBacking(settings, onError);
      player.redraw();
    }
    if (changed.includes('shown') || (hasArrived && player.playlist().gradients.length)) reread();
    if (offered && changed.includes('offered')) void offer(offered.gradient, offered.timing);
  }

  /** Applies the options that cannot glide. */
  function configure(changes: Fields, timing: Timing, onFault: OnError): Promise<void> {
    const next = checkMountOptions({ ...options, ...changes });
    const playlist = player.playlist();
    const isNewLook = Object.keys(changes).some(
      (name) => !isNumberName(name) && (name === 'interpolation' || name in next.look),
    );
    const specs = isNewLook && playlist.gradients.length ? check(playlist.gradients, 'shown', false, next) : undefined;
    settings = withBacking(next, onFault);
    if (specs && timing.duration) return player.goTo({ ...playlist, specs }, timing);
    playlist.specs = specs ?? playlist.specs;
    player.redraw();
    return player.nextPicture();
  }

  function update(given: unknown, timing: Timing, onFault: OnError = raise): Promise<unknown> {
    const fields = checkFields(given, 'options');
    const numbers = Object.keys(fields).filter(isNumberName);
    const others = Object.keys(fields).filter(
      (name) => !isNumberName(name) && !isSameValue(fields[name], options[name]),
    );
    const changes = pick(fields, [...numbers, ...others]);
    const targets = checkNumbers(fields, numbers);
    const configured = others.length ? configure(changes, timing, onFault) : undefined;
    options = { ...options, ...changes };
    const tweened = player.tween(targets, timing);
    return configured ? Promise.all([configured, tweened]) : tweened;
  }

  return { player, read, goTo, offer, update };
}
