// Where our nodes go in an element, so that neither the page's selectors nor its keyboard notice them.
import { setStyles, type Styles } from '../dom.ts';
import { isRealBrowser, windowOf } from '../page.ts';

/**
 * The tags that get a shadow root. Not custom elements, which may attach their own, nor `main`, headings and dialogs,
 * to which routers and focus traps give a tabindex.
 */
const SHADOW_HOSTS = /^(article|aside|blockquote|div|footer|header|nav|p|section|span)$/;
const FOCUS_TARGETS = '[tabindex], [role=main], [role$=dialog], [popover]';

/** Properties that the slot must not inherit: they would act twice, or declare a name twice and make it ambiguous. */
const NOT_PASSED_ON = `animation transition zoom content content-visibility container anchor-name anchor-scope
  scroll-timeline view-timeline timeline-scope timeline-trigger trigger-scope counter-reset counter-increment counter-set
  view-transition-name view-transition-class view-transition-group view-transition-scope page`;

/** Children inherit their styles through the slot, so it inherits every other property. */
const SLOT: Styles = {
  all: 'inherit',
  display: 'contents',
  ...Object.fromEntries(NOT_PASSED_ON.split(/\s+/).map((name) => [name, 'initial'])),
};

/**
 * The hosts to which we have given a shadow root. A root can never be removed, so after `destroy` it holds just its
 * slot.
 */
const slottedHosts = new WeakSet<Element>();

/** A shadow root changes the tab order if the host or a child has a tabindex, so such a host gets none. */
export const mayTakeShadowRoot = (host: HTMLElement): boolean =>
  !host.isContentEditable && !host.matches(FOCUS_TARGETS) && !host.querySelector('[tabindex]');

/** Open, so that tools that copy the page can see the picture. */
export function attachSlottedRoot(host: HTMLElement): ShadowRoot {
  const root = host.attachShadow({ mode: 'open' });
  const slot = root.appendChild(host.ownerDocument.createElement('slot'));
  if (isRealBrowser(host)) setStyles(slot, SLOT);
  slottedHosts.add(host);
  return root;
}

export const hasSlottedRoot = (host: Element): boolean => slottedHosts.has(host);

export const wantsShadowRoot = (host: HTMLElement): boolean =>
  !host.shadowRoot && SHADOW_HOSTS.test(host.localName) && !host.hasAttribute('is') && mayTakeShadowRoot(host);

export const isOurNode = (node: Node): boolean => node.nodeName.startsWith('EVENLIGHT-');

/** The children's spacing: what a selector that counts children would most likely change when we add one. */
export function spacingIn(host: HTMLElement): string {
  const children = [...host.children].filter((child) => !isOurNode(child));
  const styles = [host, children[0], children.at(-1)].map((each) => each && windowOf(host).getComputedStyle(each));
  return String(styles.map((style) => style && [style.display, style.margin, style.padding, style.border]));
}
