// Writes an arrangement to the element, and notices when something stronger has overridden it.
import { toKebabCase, type Styles } from '../dom.ts';
import { windowOf } from '../page.ts';
import { HIDDEN, type Arrangement } from './arrangement.ts';
import { borrowStyles } from './borrowed-styles.ts';
import { computeOn, createOverride } from './override.ts';

export interface OwnBackground {
  /** The inline background goes on `owner`, which for a body may be the root. */
  write(owner: HTMLElement, arrangement: Arrangement | undefined, stacking: Styles): void;
  /**
   * Removes our styles until `restore`, so that the page's own can be read. An image of ours under a canvas stays, to
   * spare the page two writes, unless the read `needsImage`.
   */
  lift(needsImage?: boolean): void;
  restore(): void;
  /** Whether the page gives the element an image. While ours stays in its place, this is what was last seen. */
  hasImage(style: CSSStyleDeclaration): boolean;
  /** Checks that our styles are in force. True if `isOverridden` or `cannotHide` has changed. */
  verify(): boolean;
  /** An `!important` rule has replaced our image since we set it, as Dark Reader and print styles do. */
  isOverridden(): boolean;
  /** An `!important` rule keeps us from hiding the page's own background. */
  cannotHide(): boolean;
}

/** Chrome before 120 can clip to the text only under a prefix. */
const cssNameOf = (name: string, value: string): string =>
  (name === 'backgroundClip' && !CSS.supports('background-clip', value) ? '-webkit-' : '') + toKebabCase(name);

export function createOwnBackground(host: () => HTMLElement): OwnBackground {
  const override = createOverride();
  let styled: HTMLElement | undefined;
  const borrow = (styles: Styles): void => styled && borrowStyles(styled, override, styles);
  let current: { inline?: Styles; override?: object; stacking: Styles; masks?: boolean } = { stacking: {} };
  /** The image that was last computed, unless we have written another since. */
  let image: string | undefined;
  let [isOverridden, cannotHide, hasImage] = [false, false, false];

  function restore(): void {
    borrow({ ...current.stacking, ...current.inline });
    override(host(), current.override);
  }

  return {
    write(owner, arrangement, stacking) {
      if (styled !== owner) borrow({});
      styled = owner;
      const [style, before] = [arrangement?.inline?.(), JSON.stringify(current)];
      const inline =
        style && Object.fromEntries(Object.entries(style).map(([name, value]) => [cssNameOf(name, value), value]));
      const masks = !arrangement?.isCovered || !!(style?.backgroundClip ?? style?.backgroundOrigin);
      current = { inline, override: arrangement?.override?.(), stacking, masks };
      if (JSON.stringify(current) !== before) image = undefined;
      restore();
    },
    lift(needsImage) {
      const masks = needsImage || current.masks;
      if (masks || (current.override as Styles | undefined)?.backgroundColor) override(host());
      // A tool that has overridden our inline image, such as Dark Reader, watches that image, so it is not removed.
      const keepsInline = !masks || isOverridden;
      const { position, ...hint } = current.stacking;
      if (position || !keepsInline) borrow({ ...hint, ...(keepsInline && current.inline) });
    },
    restore,
    hasImage(style) {
      if (current.masks || !current.inline) hasImage = style.backgroundImage !== 'none';
      return hasImage;
    },
    verify() {
      const owner = styled ?? host();
      const { backgroundImage, backgroundSize } = windowOf(owner).getComputedStyle(owner);
      const before = String([isOverridden, cannotHide]);
      if (current.inline && backgroundImage !== image && (image || isOverridden))
        isOverridden = !computeOn(owner, 'backgroundImage', 'linear-gradient(1deg, red, red)').includes('(1deg');
      isOverridden &&= !!current.inline;
      image = backgroundImage;
      const size = cannotHide ? computeOn(owner, 'backgroundSize', HIDDEN.backgroundSize) : backgroundSize;
      cannotHide = (cannotHide || current.override === HIDDEN) && !size.startsWith('0px');
      return before !== String([isOverridden, cannotHide]);
    },
    isOverridden: () => isOverridden,
    cannotHide: () => cannotHide,
  };
}
