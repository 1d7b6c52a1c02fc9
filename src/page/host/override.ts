// Overrides an element's styles through a finished animation. Unlike an inline style, that starts no transition, is not
// lost when a framework writes the style attribute, and shows in no markup.
import { windowOf } from '../page.ts';

/** Replaces the last call's properties. */
export type Override = (host: HTMLElement, properties?: object) => void;

const ID = 'evenlight';

export const isOurAnimation = ({ id }: Animation): boolean => id === ID;

export function createOverride(): Override {
  let current: { host: HTMLElement; key: string; animation: Animation } | undefined;
  return (host, properties) => {
    const key = JSON.stringify(properties);
    if (current?.host === host && current.key === key) return;
    // WebKit does not notice new keyframes on an animation that has ended, so it is made anew.
    current?.animation.cancel();
    const frames = [properties, properties] as Keyframe[];
    current = properties && { host, key, animation: host.animate(frames, { fill: 'both', id: ID }) };
    current?.animation.persist();
  };
}

/** What a value computes to on the element itself, where its own variables, font and colour apply. */
export function computeOn(
  host: HTMLElement,
  property: 'columnRuleColor' | 'shapeMargin' | 'backgroundSize' | 'backgroundImage',
  value: string,
): string {
  const override = createOverride();
  override(host, { [property]: value });
  const computed = windowOf(host).getComputedStyle(host)[property];
  override(host);
  return computed;
}
