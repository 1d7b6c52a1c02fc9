// Finds where an element's text is, and notices when that changes.
import { isSameList, isSameValue, mapVec, type Vec4 } from '../../maths/numbers.ts';
import { isBodyOrRoot, lineageOf } from '../dom.ts';
import { windowOf } from '../page.ts';
import { renewable, watchBorderBoxes, type Scope } from '../scope.ts';
import { isOurNode } from './inside.ts';
import { scrollOriginOf } from './scroll-origin.ts';

/** An area is rounded outwards to so many steps a side, so that a shift of less than a pixel paints nothing. */
const STEPS = 512;
/**
 * Thresholds for the IntersectionObserver. Text that leaves the area crosses one, even if it was partly clipped before.
 */
const THRESHOLDS = [0, 0.25, 0.5, 0.75, 0.9, 0.99, 1];

function rectangleOf(element: Element | Range): Vec4 {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return [left, top, right, bottom];
}

const around = (rectangles: Vec4[]): Vec4 =>
  rectangles.reduce((all, next) => mapVec(all, (side, index) => Math[index < 2 ? 'min' : 'max'](side, next[index])));

/** An element's box, and any of its text that overflows that. */
function extentOf(element: Element): Vec4 {
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  const overflows = range.getClientRects().length && windowOf(element).getComputedStyle(element).overflow === 'visible';
  return around([element, ...(overflows ? [range] : [])].map(rectangleOf));
}

/** How far a scroll could move an element's content towards each side. */
function scrollRoomOf(element: Element): Vec4 {
  const style = windowOf(element).getComputedStyle(element);
  const isRoot = element === element.ownerDocument.scrollingElement;
  function roomOf(overflow: string, offset: number, range: number, isReversed: boolean): number[] {
    if (!isRoot && !/auto|scroll/.test(overflow)) return [0, 0];
    const passed = isReversed ? range + offset : offset;
    return [passed - range, passed];
  }
  // The direction is not taken from the sign of the scroll offset, which is also negative while Safari overscrolls.
  const [startsRight, startsAtBottom] = scrollOriginOf(style, isRoot);
  const [left, right] = roomOf(
    style.overflowX,
    element.scrollLeft,
    element.scrollWidth - element.clientWidth,
    startsRight,
  );
  const [top, bottom] = roomOf(
    style.overflowY,
    element.scrollTop,
    element.scrollHeight - element.clientHeight,
    startsAtBottom,
  );
  return [left, top, right, bottom];
}

/**
 * Gives a function that measures the rectangle around `text`, and all that it can scroll over, as fractions of the
 * picture's box. That is undefined if nothing matches. `onChange` is called when it should be measured again.
 */
export function watchTextArea(
  host: HTMLElement,
  pane: HTMLElement,
  text: string | Element,
  scope: Scope,
  onChange: () => void,
): () => Vec4 | undefined {
  const [view, document] = [windowOf(host), host.ownerDocument];
  const isPage = isBodyOrRoot(host);
  const [renewSizes, renewMoves] = [renewable(scope), renewable(scope)];
  let matches: Element[] = [];
  let watched: Element[] = [];
  let knownMargins: string | undefined;
  let area: Vec4 | undefined;

  const findMatches = (): Element[] => (typeof text === 'string' ? [...host.querySelectorAll(text)] : [text]);
  const touchesText = (target: Node): boolean =>
    matches.some((match) => match.contains(target) || target.contains(match));
  // Measuring forces a layout, so a mutation outside the text is left to the observers of the text's size and place.
  const mutations = new view.MutationObserver((records) => {
    if (records.some(({ target }) => touchesText(target)) || !isSameList(findMatches(), matches)) onChange();
  });
  mutations.observe(host, { subtree: true, childList: true, attributes: true, characterData: true });
  scope.defer(() => mutations.disconnect());
  // A font that loads can resize inline text, which a ResizeObserver cannot watch.
  scope.listen(document.fonts, 'loadingdone', onChange);
  for (const type of ['transitionend', 'animationend'])
    scope.listen(
      host,
      type,
      (event) => !isOurNode(event.target as Node) && touchesText(event.target as Node) && onChange(),
    );

  function watchSizes(): void {
    // The parent of inline text changes its size when the text wraps. The root's size decides how far a page scrolls.
    const parents = matches.flatMap(({ parentElement }) => parentElement ?? []);
    const elements = [...new Set([...matches, ...parents, ...(isPage ? [document.documentElement] : [])])];
    if (isSameValue(elements, watched)) return;
    watchBorderBoxes((watched = elements), renewSizes(), onChange);
    knownMargins = undefined;
  }

  /**
   * No event tells that an element has moved. So one IntersectionObserver, whose margins frame the area, reports text
   * that leaves it. Another, with no margins, reports text that comes out from behind a clip.
   */
  function watchMoves(rectangle: Vec4): void {
    const root = isPage ? [0, 0, view.innerWidth, view.innerHeight] : rectangleOf(host);
    const scale = isPage ? 1 : (root[2] - root[0]) / host.offsetWidth || 1;
    const margins = [1, 2, 3, 0].map((side) => ((rectangle[side] - root[side]) * (side < 2 ? -1 : 1)) / scale);
    const rootMargin = margins.map((margin) => `${Math.ceil(margin)}px`).join(' ');
    if (knownMargins === rootMargin) return;
    knownMargins = rootMargin;
    const watch = renewMoves();
    for (const margin of [rootMargin, '0px']) {
      const observer = new view.IntersectionObserver(onChange, {
        root: isPage ? document : host,
        rootMargin: margin,
        threshold: THRESHOLDS,
      });
      watch.defer(() => observer.disconnect());
      for (const element of matches) observer.observe(element);
    }
  }

  function reachOf(element: Element): Vec4 {
    const lineage = lineageOf(element);
    const scrollers = isPage ? lineage.slice(1) : lineage.slice(1, lineage.indexOf(host) + 1);
    // The body's overflow applies to the root, so the body itself does not scroll.
    const rooms = scrollers.filter((each) => each !== document.body || each === document.scrollingElement || !isPage);
    return [extentOf(element), ...rooms.map(scrollRoomOf)].reduce((sum, room) =>
      mapVec(sum, (side, index) => side + room[index]),
    );
  }

  return () => {
    // Safari fires no loadingdone.
    if (document.fonts.status === 'loading')
      void document.fonts.ready.then(() => document.fonts.status === 'loaded' && onChange());
    matches = findMatches();
    const shown = matches.filter((element) => element.getClientRects().length);
    const box = rectangleOf(pane);
    watchSizes();
    if (!shown.length || box[2] <= box[0] || box[3] <= box[1]) return (area = undefined);
    const rectangle = around(shown.map(reachOf));
    watchMoves(rectangle);
    const next = mapVec(rectangle, (side, index) => {
      const [start, end] = [box[index % 2], box[(index % 2) + 2]];
      return Math[index < 2 ? 'floor' : 'ceil']((STEPS * (side - start)) / (end - start)) / STEPS;
    });
    return (area = isSameValue(next, area) ? area : next);
  };
}
