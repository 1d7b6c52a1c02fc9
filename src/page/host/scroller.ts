// Holds the picture still in an element that scrolls. The backdrop spans the content and the pane is sticky, so the
// browser holds it with no lag. The backdrop would keep the content from shrinking, so it has to follow every change of
// size.
import { isSameList } from '../../maths/numbers.ts';
import { updateStyles, type Styles } from '../dom.ts';
import { windowOf } from '../page.ts';
import { renewable, watchBorderBoxes, type Scope } from '../scope.ts';
import { isOurWrite } from './borrowed-styles.ts';
import { isOurNode } from './inside.ts';
import type { Nodes } from './nodes.ts';
import { scrollOriginOf } from './scroll-origin.ts';

export interface Scroller {
  /** The backdrop must be no larger than the element when this is called. */
  measure(scrolls: boolean): void;
  stretch(): void;
}

export function createScroller(host: HTMLElement, { root, pane }: Nodes, scope: Scope, onChange: () => void): Scroller {
  const view = windowOf(host);
  const [renew, renewChildren] = [renewable(scope), renewable(scope)];
  const extent = (): string => String([host.scrollWidth, host.scrollHeight]);
  let styles: [root: Styles, pane: Styles] = [{}, {}];
  /** The size that the backdrop was last fitted to, while the element scrolls. */
  let fitted: string | undefined;
  let children: Element[] = [];

  function watchContent(watch: Scope): void {
    const isOurs = (record: MutationRecord): boolean =>
      isOurNode(record.target) || root.contains(record.target) || isOurWrite(record);
    const mutations = new view.MutationObserver((records) => records.every(isOurs) || onChange());
    mutations.observe(host, { subtree: true, childList: true, attributes: true, characterData: true });
    watch.defer(() => mutations.disconnect());
    // Events that may change the content's size. The style probe's own transitions, which follow our writes, do not
    // count.
    for (const type of ['load', 'transitionend', 'animationend', 'toggle'])
      watch.listen(host, type, ({ target }) => isOurNode(target as Node) || onChange());
  }

  function watchChildren(next: Element[]): void {
    if (isSameList(next, children)) return;
    watchBorderBoxes((children = next), renewChildren(), onChange);
  }

  scope.listen(host, 'scroll', ({ target }) => target === host && fitted !== extent() && onChange());

  return {
    measure(scrolls) {
      if (scrolls && !fitted) watchContent(renew());
      if (!scrolls) renew();
      watchChildren(scrolls ? [...host.children].filter((child) => !isOurNode(child)) : []);
      [fitted, styles] = [scrolls ? extent() : undefined, [{}, {}]];
      if (!scrolls) return;
      const { scrollWidth, scrollHeight, clientWidth, clientHeight } = host;
      const style = view.getComputedStyle(host);
      const { paddingLeft, paddingRight, paddingTop } = style;
      const [startsRight, startsAtBottom] = scrollOriginOf(style);
      if (scrollWidth > clientWidth) {
        const left = startsRight ? clientWidth - scrollWidth : 0;
        Object.assign(styles[0], { width: `${scrollWidth}px`, left: `${left}px` });
        const sides = { left: `-${paddingLeft}`, right: `-${paddingRight}` };
        Object.assign(styles[1], { position: 'sticky', width: `${clientWidth}px`, ...sides });
      }
      if (scrollHeight > clientHeight) {
        const top = startsAtBottom ? clientHeight - scrollHeight : 0;
        Object.assign(styles[0], { height: `${scrollHeight}px`, top: `${top}px` });
        Object.assign(styles[1], { position: 'sticky', height: `${clientHeight}px`, top: `-${paddingTop}` });
      }
    },
    stretch() {
      if (!styles[1].position) return;
      updateStyles(root, styles[0]);
      updateStyles(pane, styles[1]);
    },
  };
}
