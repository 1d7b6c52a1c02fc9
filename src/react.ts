'use client';
import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type JSX,
  type ReactNode,
  type RefAttributes,
  type RefCallback,
  type RefObject,
} from 'react';
import { bind, type Binding, type Props } from './api/binding.ts';
import type { Mounted } from './api/mount.ts';
import { PROP_KINDS } from './api/option-names.ts';
import { toStyle } from './api/to-style.ts';
import type { BackgroundStyle } from './css/format.ts';
import { GradientError } from './error.ts';
import { DETACHED } from './parse/standalone.ts';
import type { Gradient } from './types.ts';
import { checkBacking } from './validate/contrast.ts';
import { checkGradient, isAuto, unlessElementIsNeeded } from './validate/gradient.ts';
import { checkOptions, contextOf } from './validate/options.ts';

interface OwnProps extends Props {
  /** CSS text, an object, or 'auto' for the element's own background. A change fades over `duration`. */
  gradient: Gradient;
  /** Hears of bad props. The last good picture stays. Default: the console. */
  onError?: (error: GradientError) => void;
}

/** The props of `<Evenlight>`. Any other goes to the tag. */
export interface EvenlightProps extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, 'onError'> {}

/** Some of the members that `<Evenlight>` adds to its DOM element. `EvenlightElement` has them all. */
export interface EvenlightHandle extends Pick<Mounted, 'play' | 'pause' | 'seek' | 'toBlob'> {
  readonly element: HTMLDivElement | null;
  readonly backend: Mounted['backend'] | undefined;
}

/** `EvenlightHandle` cannot gain members, since programs write their own mocks of it. */
type Members = EvenlightHandle & Pick<Mounted, 'ready' | 'set' | 'cycle' | 'update'>;

type Tag = keyof HTMLElementTagNameMap & keyof JSX.IntrinsicElements;

/** What the ref holds: the DOM element, with the members of a handle. What `set`, `cycle` or `update` asks for holds until its prop changes. */
export type EvenlightElement<As extends Tag = 'div'> = HTMLElementTagNameMap[As] &
  Omit<Members, 'element'> & { readonly element: HTMLElementTagNameMap[As] };

type PropsAs<As extends Tag> = OwnProps &
  Omit<ComponentPropsWithoutRef<As>, keyof OwnProps> & {
    /** The tag. Default 'div'. */
    as?: As;
    ref?: RefCallback<EvenlightElement<As>> | RefObject<HTMLElementTagNameMap[As] | EvenlightHandle | null> | null;
  };

interface EvenlightComponent extends ForwardRefExoticComponent<EvenlightProps & RefAttributes<Members>> {
  <As extends Tag = 'div'>(props: PropsAs<As>): ReactNode;
  (props: EvenlightProps & RefAttributes<EvenlightHandle>): ReactNode;
}

const OUR_PROPS = ['gradient', 'paused', ...Object.keys(PROP_KINDS)];
const isServer = typeof document === 'undefined';

// React 18 warns of layout effects on the server.
const useBeforePaint = isServer ? useEffect : useLayoutEffect;

/** Gradient text that cannot end its declaration or fetch anything. */
const isInert = (text: string): boolean =>
  /^[\w\s#%.,()*/+-]+$/.test(text) && !/\/\*|(url|src|image|image-set)\s*\(/i.test(text);

/**
 * Only a browser can fill in var() and its like, so the server passes such text on, and the browser's mix shows until
 * we mount.
 */
function textForBrowser(gradient: unknown, options: object): string | undefined {
  if (typeof gradient !== 'string' || isAuto(gradient)) return undefined;
  const value = gradient.replace(/^\s*background(-image)?:\s*|;\s*$/g, '');
  const check = (): unknown => checkGradient(gradient, contextOf(checkOptions(options), DETACHED));
  return isInert(value) && !unlessElementIsNeeded(check) ? value : undefined;
}

function serverBackground(
  { gradient, ...options }: Props,
  onError: (error: GradientError) => void,
): Partial<BackgroundStyle> | undefined {
  try {
    const backgroundImage = textForBrowser(gradient, options);
    // A `textColor` or a `scrim` that only a browser can resolve is left out on the server, and applied once we mount.
    const isLiteral = !!unlessElementIsNeeded(() => checkBacking(checkOptions(options), DETACHED));
    return backgroundImage
      ? { backgroundImage }
      : toStyle(gradient!, isLiteral ? options : { ...options, textColor: undefined, scrim: undefined });
  } catch (error) {
    if (!(error instanceof GradientError)) throw error;
    // In a browser the binding reports the error, so only a server reports it here.
    if (error.code !== 'needs-element' && isServer) onError(error);
  }
}

/** Libraries that wrap a component take its ref for a DOM element, so the members go on that. */
function addMembers(element: HTMLElement, binding: Binding): Binding {
  const members = {
    element,
    get backend() {
      return binding.mounted?.backend;
    },
    ready: binding.ready,
    set: binding.set,
    cycle: binding.cycle,
    update: binding.update,
    play: () => binding.mounted?.play(),
    pause: () => binding.mounted?.pause(),
    seek: (seconds: number) => binding.mounted?.seek(seconds),
    toBlob: (type?: string) =>
      binding.mounted?.toBlob(type) ?? Promise.reject(new GradientError('value', 'toBlob: no gradient is showing')),
  };
  Object.defineProperties(element, Object.getOwnPropertyDescriptors(members));
  return binding;
}

const bindings = new WeakMap<HTMLElement, Binding>();

/**
 * An element, by default a `<div>`, with the gradient behind its children. Each option is a prop. On the server it
 * carries the gradient as CSS.
 *
 * @example
 * <Evenlight gradient="linear-gradient(gold, navy)" warp="folds" flow={0.4}>Hello</Evenlight>;
 */
export const Evenlight = forwardRef<HTMLElement, Omit<PropsAs<Tag>, 'ref'>>(function Evenlight(
  { as = 'div', onError, style, ...all },
  ref,
) {
  const pick = (isOurs: boolean): object =>
    Object.fromEntries(Object.entries(all).filter(([name]) => OUR_PROPS.includes(name) === isOurs));
  const [props, rest] = [pick(true) as Props, pick(false)];
  const element = useRef<HTMLElement>(null);
  const report = useRef(onError);
  const [background, setBackground] = useState(() => serverBackground(props, onError ?? console.warn));

  useBeforePaint(() => {
    const host = element.current!;
    if (!bindings.has(host))
      bindings.set(
        host,
        addMembers(
          host,
          bind(host, (error) => (report.current ?? console.warn)(error)),
        ),
      );
    return bindings.get(host)!.destroy;
  }, [as]);

  useBeforePaint(() => {
    const binding = bindings.get(element.current!)!;
    report.current = onError;
    binding.render(props);
    // The canvas arrives and the server's background goes before the same paint, so a translucent gradient is never
    // doubled.
    if (binding.mounted) setBackground(undefined);
  });

  useImperativeHandle(ref, () => element.current!, [as]);

  // The server's and the browser's JavaScript engines may round a stop differently, which must not be a hydration
  // warning.
  return createElement(as, {
    ...rest,
    ref: element,
    // React cannot remove longhands again without spoiling a `background` shorthand, so with one of the user's we add
    // none.
    style: { ...(!style?.background && background), ...style },
    suppressHydrationWarning: true,
  });
}) as unknown as EvenlightComponent;
