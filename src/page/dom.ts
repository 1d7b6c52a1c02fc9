// Small helpers for the nodes that we put into someone else's page.

export type Styles = Record<string, string>;

/** `!important`, so that the page's own rules cannot reach our nodes. Set one by one, which a strict CSP allows. */
export function setStyles(element: HTMLElement, styles: Styles): void {
  for (const [name, value] of Object.entries(styles)) {
    element.style.setProperty(name, value, 'important');
    // WebKit keeps a prefixed copy of box-shadow, and that copy's reset by `all` would win.
    if (name === 'box-shadow') element.style.setProperty(`-webkit-${name}`, value, 'important');
  }
}

const lastStyles = new WeakMap<HTMLElement, string>();

/** Writing the same styles again would cost the page a layout. */
export function updateStyles(element: HTMLElement, styles: Styles): void {
  const key = JSON.stringify(styles);
  if (lastStyles.get(element) !== key) setStyles(element, styles);
  lastStyles.set(element, key);
}

export function createNode(document: Document, tag: string, styles: Styles): HTMLElement {
  const node = document.createElement(tag);
  setStyles(node, { all: 'unset', display: 'block', ...styles });
  return node;
}

export const FILL: Styles = { position: 'absolute', top: '0', left: '0', width: '100%', height: '100%' };

/** A gradient on the body or the root covers the viewport. */
export const isBodyOrRoot = (element: Element): boolean =>
  element === element.ownerDocument.body || element === element.ownerDocument.documentElement;

/** The element and all above it, through slots and shadow roots, as styles are inherited. */
export function lineageOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent?.nodeType === element.ELEMENT_NODE ? [element, ...lineageOf(parent)] : [element];
}

export const toKebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
