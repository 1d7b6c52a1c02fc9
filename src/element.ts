import { bind, type Binding, type Props } from './api/binding.ts';
import type { Mounted } from './api/mount.ts';
import { PROP_KINDS, READERS, type MountOptions, type Transition } from './api/option-names.ts';
import { GradientError } from './error.ts';
import { toKebabCase } from './page/dom.ts';
import { attachSlottedRoot, mayTakeShadowRoot } from './page/host/inside.ts';
import { readJson } from './parse/json.ts';
import type { Gradient } from './types.ts';

const ATTRIBUTES = ['gradient', 'paused', ...Object.keys(PROP_KINDS).map(toKebabCase)];

// A server has no HTMLElement, and must still be able to import this file.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

const HOST_STYLES = ':host{display:block;position:relative}:host([hidden]){display:none}';
/** Default styles for an element that cannot have a shadow root. Any rule of the page's wins over them. */
const OUTER_RULE = ':where(even-light:not([hidden])){display:block}';
/** Chrome before 99 and Firefox before 97 have no layers, and would drop the rule with it. */
const outerStyles = (): string => ('CSSLayerBlockRule' in globalThis ? `@layer{${OUTER_RULE}}` : OUTER_RULE);

const styledRoots = new WeakMap<Node, Document>();

/** A constructed sheet needs no inline style in the CSP, but belongs to one document. Safari before 16.4 has none. */
function addStyles(root: Document | ShadowRoot, document: Document, text: string): void {
  if (styledRoots.get(root) === document) return;
  styledRoots.set(root, document);
  if (root.adoptedStyleSheets) {
    const sheet = new (document.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(text);
    root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  } else (root === document ? document.head : root).appendChild(document.createElement('style')).textContent = text;
}

/** The property gives JSON back as an object. Broken JSON stays text, and is reported when it is read to be painted. */
function readGradient(text: string | null): Gradient | undefined {
  try {
    return (text && (readJson(text) as Gradient)) || (text ?? undefined);
  } catch {
    return text!;
  }
}

/**
 * The `<even-light>` element: a block with a gradient behind its children. Each option is an attribute in kebab case. A
 * fault fires an `error` event whose `detail` is the GradientError.
 *
 * @example
 * document.body.innerHTML = '<even-light gradient="linear-gradient(gold, navy)" warp="folds">Hello</even-light>';
 */
class EvenLightElement extends Base {
  static observedAttributes = ATTRIBUTES;
  #binding = bind(this, (detail) => {
    if (this.dispatchEvent(new CustomEvent('error', { detail, cancelable: true }))) console.warn(detail);
  });
  #gradient?: Gradient;
  #isQueued = false;
  /** If a script set the property before the upgrade, the attribute is older, and its first callback is ignored. */
  #isAttributeStale = false;

  constructor() {
    super();
    // A script may have set these before the element was defined.
    for (const name of ['gradient', 'speed', 'paused'] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      delete this[name as 'gradient'];
      Object.assign(this, { [name]: value });
      this.#isAttributeStale ||= name === 'gradient' && this.hasAttribute(name);
    }
  }

  /** CSS text, an object, or 'auto' for the element's own background. */
  get gradient(): Gradient | undefined {
    return this.#gradient;
  }
  set gradient(gradient: Gradient | undefined) {
    this.#gradient = typeof gradient === 'string' ? readGradient(gradient) : (gradient ?? undefined);
    this.#queueRender();
  }

  /** How fast flow and cycles run, from 0. Default 1. */
  get speed(): number {
    return Number(this.getAttribute('speed') ?? 1);
  }
  set speed(speed: number) {
    this.setAttribute('speed', String(speed ?? 1));
  }

  /** True while all motion is held. Default false. */
  get paused(): boolean {
    return this.hasAttribute('paused');
  }
  set paused(paused: boolean) {
    this.toggleAttribute('paused', !!paused);
  }

  /** As `mount`'s. Undefined while it shows no gradient. */
  get backend(): Mounted['backend'] | undefined {
    return this.#render().mounted?.backend;
  }

  /** Resolves once the first picture is in place. */
  get ready(): Promise<void> {
    return this.#binding.ready;
  }

  /** As `mount`'s. Its picture holds until `gradient` next changes. */
  set(gradient: Gradient, transition?: Transition): Promise<void> {
    return this.#render().set(gradient, transition);
  }

  /** As `mount`'s. It runs until `gradient` next changes. */
  cycle(gradients: readonly Gradient[], transition?: Transition): void {
    this.#render().cycle(gradients, transition);
  }

  /** As `mount`'s. Each option holds until its attribute next changes. */
  update(options: MountOptions, transition?: Transition): Promise<void> {
    return this.#render().update(options, transition);
  }

  /** Sets `paused` to false. */
  play(): void {
    this.paused = false;
  }

  /** Sets `paused` to true. */
  pause(): void {
    this.paused = true;
  }

  /** Sets the clock of flow and cycles. */
  seek(seconds: number): void {
    this.#render().mounted?.seek(seconds);
  }

  /** The exact picture of this moment, at full size. Default type: 'image/png'. */
  async toBlob(type?: string): Promise<Blob> {
    const { mounted } = this.#render();
    if (!mounted) throw new GradientError('value', 'toBlob: the element is not showing a gradient');
    return mounted.toBlob(type);
  }

  connectedCallback(): void {
    const root = this.shadowRoot ?? (mayTakeShadowRoot(this) && attachSlottedRoot(this));
    if (root) addStyles(root, this.ownerDocument, HOST_STYLES);
    else addStyles(this.getRootNode() as Document, this.ownerDocument, outerStyles());
    this.#queueRender();
  }

  /** The mount is made again, since another document has its own frame loop and observers. */
  adoptedCallback(): void {
    this.#binding.destroy();
  }

  disconnectedCallback(): void {
    this.#queueRender();
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (name === 'gradient' && this.#isAttributeStale) this.#isAttributeStale = false;
    else if (name === 'gradient') this.#gradient = readGradient(value);
    this.#queueRender();
  }

  /** Attributes set together are applied together, and a move within the page keeps the picture. */
  #queueRender(): void {
    this.#isQueued = true;
    queueMicrotask(() => this.#render());
  }

  #render(): Binding {
    if (!this.#isQueued) return this.#binding;
    this.#isQueued = false;
    const props = Object.entries(PROP_KINDS).flatMap(([name, kind]) => {
      const text = this.getAttribute(toKebabCase(name));
      return text === null ? [] : [[name, READERS[kind](text)]];
    });
    if (this.isConnected)
      this.#binding.render({ ...Object.fromEntries(props), gradient: this.#gradient, paused: this.paused });
    else this.#binding.destroy();
    return this.#binding;
  }
}

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

/** A flag may be text, since some frameworks drop an attribute that is false. */
type AttributeValue<Value> = Value extends number
  ? Value | `${number}`
  : Value extends boolean
    ? Value | '' | `${Value}`
    : Value extends readonly number[]
      ? Value | string
      : Value;

type OptionAttributes = {
  [Name in keyof Omit<Props, 'gradient' | 'paused'> as KebabCase<Name>]?: AttributeValue<Props[Name]>;
};

/** For the types of frameworks' templates. */
export interface EvenLightAttributes extends OptionAttributes {
  /** CSS, JSON or 'auto' for the element's own background. An object only works in the browser: on a server, pass it through JSON.stringify. */
  gradient?: Gradient;
  /** Holds all motion. */
  paused?: boolean;
  /** Noise of under half a level, which hides bands. Default 'true'. */
  dither?: 'true' | 'false';
  /** Every pixel keeps its contrast with this colour. */
  'text-color'?: string;
}

export type { EvenLightElement };

declare global {
  interface HTMLElementTagNameMap {
    'even-light': EvenLightElement;
  }
}

if (globalThis.customElements && !customElements.get('even-light'))
  customElements.define('even-light', EvenLightElement);
