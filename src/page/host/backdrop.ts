// Keeps our nodes and the element's own background in step with the page, in the phases that all mounts share.
import type { ResolveContext } from '../../resolve/scene.ts';
import { isBodyOrRoot, type Styles } from '../dom.ts';
import { features } from '../features.ts';
import { createLoader } from '../loader.ts';
import { mediaOf, mutationsOf } from '../observers.ts';
import { isFirefox, pageOf, windowOf } from '../page.ts';
import { gather, schedule } from '../phases.ts';
import type { Picture } from '../picture/picture.ts';
import { renewable, type Scope } from '../scope.ts';
import { readOwnBackground } from './adoption.ts';
import {
  arrange,
  coversViewport,
  HIDDEN,
  keepsBodyBackground,
  type Arrangement,
  type Situation,
} from './arrangement.ts';
import { NO_COLOR, readBox } from './box.ts';
import { isOurNode } from './inside.ts';
import { createNodes } from './nodes.ts';
import { createOwnBackground } from './own-background.ts';
import type { Scroller } from './scroller.ts';
import { BOX_PROPERTIES, inheriting, watchStyles, type StyleWatch } from './style-watch.ts';

export interface Backdrop {
  /** The element. For a mount on the page it is the current body, which Turbo and its like replace. */
  host(): HTMLElement;
  /** Covers the host's padding box, or the viewport. The picture goes in here. */
  pane: HTMLElement;
  styleWatch: StyleWatch;
  /** The host's borders, padding and corners. It is the same object for as long as they do not change. */
  insets(): Pick<ResolveContext, 'borders' | 'paddings' | 'corners' | 'origin'>;
  /** False while the picture is the element's own CSS background, or there is none. */
  holdsCanvas(): boolean;
  /** The page's own background as a rule, if it is one that we could paint. */
  ownBackground(): string | undefined;
  /** With the role 'none', the element is left as it was. */
  setRole(role: Role): void;
  /**
   * Sets the element's own background to what it must show of a picture. True if the pane is to show the picture too.
   */
  suit(picture: Picture | undefined): boolean;
  /** Reads the host's styles again, and fits our nodes to them. Until the first call, the page is left untouched. */
  refit(): void;
  /** As `refit`, but it does nothing before the first `refit`. */
  update(): void;
}

/** Whether there is a gradient, and whether it is the page's own. */
export type Role = 'none' | 'given' | 'adopted';

/** In milliseconds. During a stream of pictures, a covered CSS background is written only after a gap this long. */
const REST = 200;

const INLINE_DISPLAY = /^(inline( list-item)?|ruby)$/;

/** Browsers repeat a value for each of the element's images, and those may be ours. */
function withoutRepeats(list: string): string {
  const values = list.split(', ');
  return new Set(values).size > 1 ? list : values[0];
}

/** `onRestyle` hears of any change to the host's styles, and `onReshape` of those that the picture depends on. */
export function createBackdrop(
  element: HTMLElement,
  scope: Scope,
  onRestyle: () => void,
  onReshape: () => void,
): Backdrop {
  const [document, view, page] = [element.ownerDocument, windowOf(element), pageOf(element)];
  const isBody = element === document.body;
  const isPage = isBodyOrRoot(element);
  const host = (): HTMLElement => (isBody && document.body) || element;
  const refit = (): void => schedule('lift', lift);
  const refitSoon = (): void => gather(page, refit);
  const nodes = createNodes(host, isPage);
  const background = createOwnBackground(host);
  // A box that hides its overflow turns out to scroll when a script or the focus scrolls it.
  const onScroll = (): unknown => situation?.box.scrolls || refit();
  const styleWatch = watchStyles(host, scope, refit, refitSoon, onScroll);
  const forcedColors = mediaOf(view, '(forced-colors: active)');
  const loader = createLoader(page, scope, refit, () => {});
  const renewChildWatch = renewable(scope);

  let scroller: Scroller | undefined;
  let role: Role = 'none';
  let situation: Situation | undefined;
  let arrangement: Arrangement | undefined;
  let stacking: Styles = {};
  let insets: ReturnType<Backdrop['insets']> = {};
  let [isInPane, isDarkened, isPrinting, isLifted] = [true, false, false, false];
  let rest: number | undefined;
  let parent: Node | null = null;

  function lift(): void {
    if (!scope.isOpen) return;
    background.lift();
    isLifted = true;
    schedule('read', read);
  }

  function read(): void {
    if (!scope.isOpen) return;
    onRestyle();
    const style = view.getComputedStyle(host());
    const box = readBox(host(), style);
    const isAdopted = role === 'adopted';
    // Forced colours and Dark Reader restyle a CSS background along with its text, but cannot restyle a canvas. So ours
    // is hidden.
    const isAside = forcedColors.matches || isDarkened || isPrinting || background.isOverridden();
    const hasNoPlace = isPage ? isAdopted && !coversViewport(host()) : box.needsCss || !nodes.haveRoom();
    const before = JSON.stringify(situation);
    situation = {
      box,
      clip: withoutRepeats(style.backgroundClip),
      origin: withoutRepeats(style.backgroundOrigin),
      hasOwnImage: isPage ? isBody && keepsBodyBackground(document) : background.hasImage(style),
      keepsColor:
        isPage &&
        (style.backgroundColor !== NO_COLOR ||
          /stable/.test(view.getComputedStyle(document.documentElement).scrollbarGutter)),
      isPage,
      isEditable: host().isContentEditable,
      needsCss: role === 'none' || isAside || hasNoPlace,
      isAdopted,
    };
    // `will-change: position` makes a containing block and a stacking context. Unlike `position` or `isolation`, it
    // moves and flattens nothing.
    const hints = style.willChange.split(', ').filter((hint) => !/^(auto|position)$/.test(hint));
    // Chromium and WebKit make an inline box a containing block only if it has a `position`.
    const needsPosition = INLINE_DISPLAY.test(style.display) && style.position === 'static';
    stacking =
      situation.needsCss || isPage
        ? {}
        : { 'will-change': [...hints, 'position'].join(', '), ...(needsPosition && { position: 'relative' }) };
    nodes.prepare();
    schedule('write', write);
    if (before === JSON.stringify(situation)) return;
    isInPane = !situation.needsCss;
    if (!isPage)
      insets = {
        borders: box.borders,
        paddings: box.paddings,
        corners: box.corners,
        origin: isAdopted ? undefined : situation.origin,
      };
    page.clearTimeout(rest);
    rest = undefined;
    onReshape();
  }

  function writeBackground(): void {
    const owner = isPage && situation!.hasOwnImage ? document.documentElement : host();
    background.write(owner, arrangement, stacking);
    const override = arrangement?.override?.();
    styleWatch.followSheets(role === 'adopted' && !!override?.backgroundImage);
    // html2canvas copies no animations, so it would paint the background that we hide by one, and our picture on top.
    // It is told to skip our nodes.
    nodes.root.toggleAttribute('data-html2canvas-ignore', override === HIDDEN);
    schedule('verify', verify);
  }

  function write(): void {
    if (!scope.isOpen) return;
    const { box, needsCss, isAdopted } = situation!;
    const isWanted = role !== 'none' && nodes.haveRoom() && (isPage || !box.needsCss);
    if (role === 'none') arrangement = undefined;
    styleWatch.depend(nodes, isWanted && !isPage ? inheriting(BOX_PROPERTIES) : {});
    styleWatch.write(nodes.haveRoom() ? nodes.insert : undefined);
    nodes.shape(isWanted && (!needsCss || (isPage && isAdopted && !forcedColors.matches)) ? box : undefined);
    if (isWanted) nodes.insert(nodes.root);
    else if (!nodes.haveRoom()) nodes.root.remove();
    watchChildren();
    writeBackground();
    isLifted = false;
    schedule('measure', measure);
    schedule('verify', styleWatch.noteBackground);
  }

  /** Puts our nodes back when a framework replaces all of the element's children. */
  function watchChildren(): void {
    const next = isPage ? document.documentElement : (nodes.root.parentNode ?? styleWatch.probe.parentNode);
    if (next === parent) return;
    const watch = renewChildWatch();
    const isLost = (node: Node): boolean => (isOurNode(node) && !node.parentNode) || node.nodeName === 'BODY';
    const onChildren = ({ removedNodes }: MutationRecord): void => void ([...removedNodes].some(isLost) && refit());
    parent = next;
    if (parent) watch.defer(mutationsOf(view, '{"childList":true}')(parent, onChildren));
  }

  function measure(): void {
    if (!scope.isOpen) return;
    if (!nodes.check(styleWatch.probe)) return refit();
    const scrolls = !isPage && !situation!.needsCss && situation!.box.scrolls;
    // Until the scroller's code has been fetched, a scroll shows the element's own background, which is our CSS.
    if (scrolls && loader.has(['createScroller']))
      scroller ??= features.createScroller!(element, nodes, scope, refitSoon);
    if (!scroller) return;
    scroller.measure(scrolls);
    schedule('paint', scroller.stretch);
  }

  function verify(): void {
    if (!scope.isOpen) return;
    const isDark = /rgb\((?!255)/.test(view.getComputedStyle(nodes.canary).backgroundColor);
    const wasDarkened = isDarkened;
    isDarkened = isDark && !forcedColors.matches && !/only|dark/.test(view.getComputedStyle(host()).colorScheme);
    if (background.verify() || isDarkened !== wasDarkened) refit();
  }

  function suit(picture: Picture | undefined): boolean {
    if (!situation || !scope.isOpen) return false;
    const wasCovered = arrangement?.isCovered;
    arrangement = picture && arrange(picture, situation);
    if (!arrangement?.hasShadows) nodes.shadows.remove();
    else if (!nodes.shadows.parentNode) nodes.pane.append(nodes.shadows);
    const mayWait = rest !== undefined && wasCovered && arrangement?.isCovered;
    page.clearTimeout(rest);
    rest = page.setTimeout(() => {
      rest = undefined;
      if (mayWait) writeBackground();
    }, REST);
    if (!mayWait) writeBackground();
    isInPane = arrangement?.isInPane ?? !situation.needsCss;
    return isInPane;
  }

  scope.listen(nodes.canary, 'transitionend', refitSoon);
  if (isBody) scope.listen(document, 'fullscreenchange', refit);
  for (const query of [forcedColors, mediaOf(view, 'print')]) scope.listen(query, 'change', refit);
  // Firefox prints a copy of the page, whose styles no script can read.
  for (const type of isFirefox() ? ['beforeprint', 'afterprint'] : [])
    scope.listen(view, type, () => {
      isPrinting = type === 'beforeprint';
      refit();
    });
  scope.defer(() => {
    page.clearTimeout(rest);
    nodes.root.remove();
    if (situation) background.write(host(), undefined, {});
  });

  return {
    host,
    pane: nodes.pane,
    styleWatch,
    insets: () => insets,
    holdsCanvas: () => isInPane && role !== 'none',
    ownBackground() {
      background.lift(true);
      const rule = background.cannotHide() ? undefined : readOwnBackground(host(), isPage);
      if (!isLifted) background.restore();
      return rule;
    },
    setRole(next) {
      if (role === next) return;
      role = next;
      if (situation) refit();
    },
    suit,
    refit,
    update: () => situation && refit(),
  };
}
