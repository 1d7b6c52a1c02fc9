export type Styles = Record<string, string>;

/** `!important`, so that the page's own rules cannot reach our nodes. Set one by one, which a strict CSP allows. */
export function setStyles(element: HTMLElement, styles: Styles): void {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value, 'important');
}

export function createNode(document: Document, tag: string, styles: Styles): HTMLElement {
  const node = document.createElement(tag);
  setStyles(node, { all: 'unset', display: 'block', ...styles });
  return node;
}

export const FILL: Styles = { position: 'absolute', top: '0', left: '0', width: '100%', height: '100%' };

export const createCanvas = (document: Document): HTMLCanvasElement =>
  createNode(document, 'canvas', FILL) as HTMLCanvasElement;

/** The element's own window, which in an iframe is not ours. */
export const windowOf = (element: Element): typeof window => element.ownerDocument.defaultView ?? window;

/** Collects what must be undone, so that nothing outlives `destroy`. */
export interface Scope {
  defer(cleanUp: () => void): void;
  listen(target: EventTarget, type: string, listener: (event: Event) => void): void;
  /** Runs the clean-ups, last first. */
  close(): void;
}

export function createScope(): Scope {
  const cleanUps: (() => void)[] = [];
  return {
    defer: (cleanUp) => cleanUps.unshift(cleanUp),
    listen(target, type, listener) {
      target.addEventListener(type, listener);
      cleanUps.unshift(() => target.removeEventListener(type, listener));
    },
    close: () => cleanUps.splice(0).forEach((cleanUp) => cleanUp()),
  };
}
