// Notices when an element's computed styles may have changed, whatever rule or query caused it.
import { isSameList } from '../../maths/numbers.ts';
import { createNode, lineageOf, setStyles, type Styles } from '../dom.ts';
import { mediaOf, mutationsOf } from '../observers.ts';
import { isWebKit, windowOf } from '../page.ts';
import { schedule } from '../phases.ts';
import { renewable, type Scope } from '../scope.ts';
import { isOurWrite } from './borrowed-styles.ts';
import { activityOf, watchSheets } from './style-events.ts';

export interface StyleWatch {
  /**
   * A hidden node that inherits the watched properties, with a CSS transition that fires an event at each change. It
   * has no box, so it paints nothing.
   */
  probe: HTMLElement;
  /** Replaces what one reader depends on: properties for the probe, with values that follow the element's. */
  depend(reader: object, styles: Styles): void;
  /** Brings the probe and the watch up to date, after `depend` or after the element has moved. */
  write(insert?: (probe: HTMLElement) => void): void;
  /** Call this once our own style writes are in force. The probe fires for them too, and those events are ignored. */
  noteBackground(): void;
  /**
   * Turns the polling of style sheets on or off. While we override a background, the probe cannot see a new rule for
   * it.
   */
  followSheets(isWanted: boolean): void;
}

/** Observers report for all mounts at once, and call `onChange`. Events come one by one, and call `onEvent`. */
export function watchStyles(
  host: () => HTMLElement,
  scope: Scope,
  onChange: () => void,
  onEvent: () => void,
  onScroll: () => void,
): StyleWatch {
  const document = host().ownerDocument;
  const view = windowOf(host());
  const readers = new Map<object, Styles>();
  const probe = createNode(document, 'evenlight-probe', {});
  const renew = renewable(scope);
  let probed = '';
  /** The element, and those above it if a change there could matter. */
  let watched: Element[] = [];
  let isInheriting = false;
  let request: number | undefined;
  let stopSheets: (() => void) | undefined;
  let knownBackground: string | undefined;

  function readBackground(): string {
    const style = view.getComputedStyle(host());
    return BACKGROUND_PROPERTIES.map((name) => style.getPropertyValue(name)).join();
  }

  /** Lifting our background and putting it back starts a transition on the probe, though nothing has changed. */
  const isNews = ({ type, propertyName }: TransitionEvent): boolean =>
    type === 'transitionrun' && !(propertyName.startsWith('background') && readBackground() === knownBackground);

  const changesVariable = (animation: Animation): boolean =>
    animation.playState === 'running' && animatedProperties(animation).some((name) => probed.includes(`var(${name},`));

  /** Firefox starts no transition on the probe for a value that it inherits from an animation. */
  function followAnimations(): void {
    if (request !== undefined || !watched.some((node) => node.getAnimations().some(changesVariable))) return;
    request = view.requestAnimationFrame(() => {
      request = undefined;
      onChange();
      followAnimations();
    });
  }

  // Older browsers cannot transition a variable, and some elements render no probe. These observers catch the usual
  // causes of a change.
  function watch(scope: Scope): void {
    const onAttribute = (record: MutationRecord): void => void (isOurWrite(record) || onChange());
    function onActivity({ type, target }: Event): void {
      if (type === 'scroll') return void (target === host() && onScroll());
      onEvent();
      if (isInheriting) followAnimations();
    }
    for (const node of watched) {
      scope.defer(mutationsOf(view, '{"attributes":true}')(node, onAttribute));
      scope.defer(activityOf(view)(node, onActivity));
    }
    // Outside a shadow root, the probe's transition events would bubble up to the page's listeners.
    for (const phase of probe.hidden ? ['run', 'start', 'end', 'cancel'] : ['run'])
      scope.listen(probe, `transition${phase}`, (event) => {
        event.stopPropagation();
        if (isNews(event as TransitionEvent)) onEvent();
      });
    scope.listen(mediaOf(view, '(prefers-color-scheme: dark)'), 'change', onChange);
    if (!isInheriting) return;
    scope.listen(view, 'resize', onChange);
    if (document.head) scope.defer(mutationsOf(view, '{"childList":true}')(document.head, () => onChange()));
    schedule('verify', followAnimations);
  }

  scope.defer(() => {
    if (request !== undefined) view.cancelAnimationFrame(request);
    stopSheets?.();
    probe.remove();
    watched = [];
  });

  return {
    probe,
    depend: (reader, styles) => readers.set(reader, styles),
    write(insert) {
      const all: Styles = Object.assign({}, ...readers.values());
      const names = Object.keys(all);
      const key = JSON.stringify(all);
      const isNew = key !== probed;
      probed = key;
      if (isNew) {
        probe.removeAttribute('style');
        // Variables are left out of the transition: with a registered one in the list, Chromium misses the first change
        // that an animation makes to it. WebKit needs them, since nothing else tells it of one that is not inherited.
        const transition = names
          .flatMap((name) => (/^--(?!evenlight$)/.test(name) && !isWebKit() ? [] : `${name} 1ms`))
          .join();
        setStyles(probe, {
          all: 'unset',
          display: 'contents',
          visibility: 'hidden',
          'forced-color-adjust': 'none',
          ...all,
        });
        setStyles(probe, { transition, 'transition-behavior': 'allow-discrete' });
      }
      if (names.length && insert) insert(probe);
      else probe.remove();
      isInheriting = names.some((name) => !BOX_PROPERTIES.includes(name));
      // For the body, the root is watched too: its styles decide whether the body's background moves to the viewport.
      const nodes = isInheriting || host() === document.body ? lineageOf(host()) : [host()];
      if (!isNew && isSameList(nodes, watched)) return;
      watched = nodes;
      watch(renew());
    },
    noteBackground: () => (knownBackground = readBackground()),
    followSheets(isWanted) {
      if (!isWanted) stopSheets?.();
      stopSheets = isWanted ? (stopSheets ?? watchSheets(view)(host().getRootNode() as Document, onChange)) : undefined;
    },
  };
}

export const BACKGROUND_PROPERTIES = 'image size position-x position-y repeat origin clip blend-mode color attachment'
  .split(' ')
  .map((name) => `background-${name}`);

/** The properties that the backdrop copies, or takes its shape from. */
export const BOX_PROPERTIES = ['border', 'border-radius', 'box-shadow', 'overflow', 'padding', 'background'];

export const inheriting = (names: string[]): Styles => Object.fromEntries(names.map((name) => [name, 'inherit']));

/** The properties that an animation sets, in kebab case or camel case. */
export function animatedProperties(animation: Animation): string[] {
  const property = (animation as Partial<CSSTransition>).transitionProperty;
  if (property) return [property];
  return (animation.effect as KeyframeEffect | null)?.getKeyframes().flatMap(Object.keys) ?? [];
}
