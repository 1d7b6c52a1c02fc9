// The nodes that stand behind an element's content and take its shape.
import { createNode, FILL, setStyles, windowOf, type Scope, type Styles } from './dom.ts';
import { createHostStyles } from './host-styles.ts';

export interface Backdrop {
  root: HTMLElement;
  /** Covers the host's padding box, or the viewport. The picture goes in here. */
  pane: HTMLElement;
  /** Catches up with the host's styles after its size has changed. */
  refit(): void;
}

const PAGE: Styles = { position: 'fixed', 'min-height': '100lvh' };

/** A clear copy of the host's border, so that the inner corners are clipped as the host's own are. */
function roundedStyles(host: CSSStyleDeclaration): Styles {
  const widths = [host.borderTopWidth, host.borderRightWidth, host.borderBottomWidth, host.borderLeftWidth];
  const inset = widths.map((width) => `-${width}`).join(' ');
  return {
    inset,
    width: 'auto',
    height: 'auto',
    'border-width': widths.join(' '),
    'border-radius': 'inherit',
    overflow: 'hidden',
  };
}

/** In a scrolling host the root spans the content and the pane sticks, so the browser holds it still with no lag. */
function fitScroller(host: HTMLElement, style: CSSStyleDeclaration, root: HTMLElement, pane: HTMLElement): void {
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = host;
  if (scrollWidth > clientWidth) {
    setStyles(root, { width: `${scrollWidth}px`, right: '0' });
    setStyles(pane, {
      position: 'sticky',
      width: `${clientWidth}px`,
      left: `-${style.paddingLeft}`,
      right: `-${style.paddingRight}`,
    });
  }
  if (scrollHeight > clientHeight) {
    setStyles(root, { height: `${scrollHeight}px` });
    setStyles(pane, { position: 'sticky', height: `${clientHeight}px`, top: `-${style.paddingTop}` });
  }
}

export function createBackdrop(host: HTMLElement, scope: Scope): Backdrop {
  const document = host.ownerDocument;
  const view = windowOf(host);
  const isPage = host === document.body || host === document.documentElement;
  const parent = host.shadowRoot ?? host;
  const hostStyles = createHostStyles(host);
  const forcedColors = view.matchMedia('(forced-colors: active)');
  // Tags of our own stay out of the page's selectors.
  const root = createNode(document, 'evenlight-backdrop', {
    'z-index': '-1',
    'pointer-events': 'none',
    border: '0 solid transparent',
  });
  const pane = root.appendChild(createNode(document, 'evenlight-pane', { 'writing-mode': 'horizontal-tb' }));
  root.setAttribute('aria-hidden', 'true');

  function fit(): void {
    if (root.parentNode !== parent) parent.append(root);
    const style = view.getComputedStyle(host);
    hostStyles.borrow('isolation', 'isolate');
    if (!isPage && style.position === 'static') hostStyles.borrow('position', 'relative');

    const display = forcedColors.matches ? 'none' : 'block';
    const shape = isPage ? PAGE : style.overflow === 'visible' ? roundedStyles(style) : {};
    setStyles(root, {
      inset: 'auto',
      ...FILL,
      'border-width': '0',
      'border-radius': '0',
      overflow: 'visible',
      display,
    });
    setStyles(root, shape);
    setStyles(pane, { inset: 'auto', ...FILL });
    if (!isPage && /auto|scroll/.test(style.overflow)) fitScroller(host, style, root, pane);
    observer.takeRecords();
  }

  function refit(): void {
    // The page's own rules may position the host by now.
    hostStyles.giveBack('position');
    fit();
  }

  // Frameworks replace children and style attributes wholesale.
  const observer = new view.MutationObserver((records) =>
    records.some((record) => record.attributeName === 'class') ? refit() : fit(),
  );
  observer.observe(parent, { childList: true });
  observer.observe(host, { childList: true, attributeFilter: ['class', 'style'] });
  scope.listen(forcedColors, 'change', fit);
  scope.listen(host, 'scroll', fit);
  scope.defer(() => {
    observer.disconnect();
    root.remove();
    hostStyles.restore();
  });
  fit();
  return { root, pane, refit };
}
