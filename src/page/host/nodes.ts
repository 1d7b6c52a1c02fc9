// The nodes that stand behind an element's content and take its shape.
import { createNode, FILL, updateStyles, type Styles } from '../dom.ts';
import type { HostBox } from './box.ts';
import { attachSlottedRoot, spacingIn, wantsShadowRoot } from './inside.ts';

export interface Nodes {
  root: HTMLElement;
  /** Covers the host's padding box, or the viewport. The picture goes in here. */
  pane: HTMLElement;
  /** The host's inset shadows, for over the picture. */
  shadows: HTMLElement;
  /**
   * Detects Chrome's automatic dark theme, which changes this node's white background. A transition on it reports the
   * change.
   */
  canary: HTMLElement;
  /** False if the host has no place for a node of ours. */
  haveRoom(): boolean;
  /** Measures the layout that `check` will compare with. */
  prepare(): void;
  insert(node: HTMLElement): void;
  /** Whether our nodes are rendered and have moved nothing. If not, they are taken out, to try another place. */
  check(probe: HTMLElement): boolean;
  /** Fits our nodes to the host's box. With no box they are hidden. */
  shape(box: HostBox | undefined): void;
}

const PAGE: Styles = { position: 'fixed', 'min-height': '100lvh' };
const PLAIN: Styles = { inset: 'auto', ...FILL, 'border-radius': '0', overflow: 'visible' };

/**
 * Where our nodes go if there is no shadow root, in order. A `hidden` first child upsets the fewest of the page's
 * selectors.
 */
const PLACES = ['prepend', 'append'] as const;

export function createNodes(host: () => HTMLElement, isPage: boolean): Nodes {
  const document = host().ownerDocument;
  const root = createNode(document, 'evenlight-backdrop', {
    // Below any child, as a background is.
    'z-index': '-2147483647',
    'pointer-events': 'none',
    'writing-mode': 'horizontal-tb',
    direction: 'ltr',
  });
  const pane = root.appendChild(
    createNode(document, 'evenlight-pane', {
      overflow: 'hidden',
      'print-color-adjust': 'exact',
      '-webkit-print-color-adjust': 'exact',
    }),
  );
  const shadows = createNode(document, 'evenlight-shadows', { ...FILL, 'z-index': '1' });
  const canary = root.appendChild(
    createNode(document, 'evenlight-canary', {
      display: 'contents',
      'background-color': 'canvas',
      'color-scheme': 'light',
      transition: 'background-color 1ms',
    }),
  );
  root.setAttribute('aria-hidden', 'true');
  let place = 0;
  let takesRoot = false;
  let spacing: string | undefined;

  return {
    root,
    pane,
    shadows,
    canary,
    // Nothing of ours may end up in what a user edits.
    haveRoom: () => isPage || (!host().isContentEditable && (place < PLACES.length || !!host().shadowRoot)),
    prepare() {
      takesRoot = !isPage && wantsShadowRoot(host());
      spacing = isPage || takesRoot || host().shadowRoot || root.parentNode ? undefined : spacingIn(host());
    },
    insert(node) {
      try {
        if (takesRoot && !host().shadowRoot) attachSlottedRoot(host());
      } catch {
        // The host already has a closed shadow root.
      }
      // A body in full screen covers all that is outside it, so our nodes then go inside it.
      const isOutside = isPage && node === root && document.fullscreenElement !== host();
      const parent = isOutside ? document.documentElement : (host().shadowRoot ?? host());
      node.hidden = parent === host();
      if (node.parentNode !== parent) parent[node.hidden ? PLACES[place] : 'append'](node);
    },
    check(probe) {
      const isRendered =
        root.style.display === 'contents' || root.getClientRects().length || !host().getClientRects().length;
      if (!root.hidden || !root.parentNode || (isRendered && (!spacing || spacing === spacingIn(host())))) return true;
      place++;
      for (const node of [root, probe]) node.remove();
      return false;
    },
    shape(box) {
      // A host that clips its content rounds the picture itself.
      const own = isPage ? PAGE : box && !box.clips && { ...box.radii, overflow: 'hidden' };
      updateStyles(root, { ...PLAIN, ...own, display: box ? 'block' : 'contents' });
      // The pane is hidden, and not the root, so that the canary still has a style.
      updateStyles(pane, { inset: 'auto', ...FILL, display: box ? 'block' : 'none' });
      if (box?.insetShadows) updateStyles(shadows, { 'box-shadow': box.insetShadows, ...box.radii });
    },
  };
}
