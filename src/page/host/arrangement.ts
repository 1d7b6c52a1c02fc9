// Decides how much of our picture the element's own CSS background shows: all of it, the strip under the border, or
// nothing.
import type { BackgroundStyle } from '../../css/format.ts';
import { INITIAL_STYLE, isPlainCss } from '../../css/style.ts';
import { isOpaque } from '../../resolve/opacity.ts';
import { windowOf } from '../page.ts';
import { styleOf, type Picture } from '../picture/picture.ts';
import { groundOf, mainColorOf, underlayOf } from '../picture/stand-in.ts';
import { NO_COLOR, type HostBox } from './box.ts';

/** What is read from the page, with our own styles lifted. */
export interface Situation {
  box: HostBox;
  /** The page's own background-clip and background-origin. */
  clip: string;
  origin: string;
  /** The page gives the element an image, or keeps the body's background from the viewport. */
  hasOwnImage: boolean;
  /**
   * The page has a background colour of its own, or a scrollbar gutter in which a colour of ours would show as a strip.
   */
  keepsColor: boolean;
  isPage: boolean;
  isEditable: boolean;
  /** No canvas can stand behind this element. */
  needsCss: boolean;
  /** True under `auto`: the picture is of the page's own background, which must not be seen twice. */
  isAdopted: boolean;
}

type Background = Partial<BackgroundStyle> & { backgroundColor?: string };

export interface Arrangement {
  isInPane: boolean;
  /** An opaque pane hides all of the element's own background. */
  isCovered?: boolean;
  /** The element's inset shadows go over the pane. */
  hasShadows?: boolean;
  /** Inline background styles, for tools that copy, print, audit or restyle the page. */
  inline?: () => Background & { WebkitTextFillColor?: string };
  /** Styles that win over the inline ones and the page's own: see override.ts. */
  override?: () => Background | undefined;
}

/**
 * Hides a background by its size. Unlike `none`, this leaves the image to be read and watched. html2canvas throws if
 * both sides are 0.
 */
export const HIDDEN = { backgroundSize: '0px 1px' };

function replacing(picture: Picture, { clip, origin, isAdopted }: Situation): BackgroundStyle {
  const backgroundOrigin = picture.spec && !isAdopted ? origin : INITIAL_STYLE.backgroundOrigin;
  return { ...INITIAL_STYLE, backgroundClip: clip, backgroundOrigin, ...styleOf(picture) };
}

/** The CSS for under an opaque canvas. Many layers are expensive to paint, even where they cannot be seen. */
function cheapFormOf(picture: Picture): Background | undefined {
  const backgroundImage = styleOf(picture).backgroundImage.split('gradient(').length > 3 && underlayOf(picture);
  return backgroundImage ? { backgroundImage, backgroundSize: 'auto' } : undefined;
}

function arrangeElement(picture: Picture, situation: Situation): Arrangement {
  const { box, clip, needsCss, isAdopted, isEditable, hasOwnImage } = situation;
  const ownClips = picture.scene.flatMap(({ layers }) =>
    layers.map(({ fill }) => (fill.type === 'mesh' ? undefined : fill.clip)),
  );
  const clips = ownClips.some(Boolean) ? ownClips.map((each) => each ?? 'border-box').join() : clip;
  const isOpaquePicture = isOpaque(picture.scene);
  const hasRim = box.hasRim && clips.includes('border-box');
  const isCutOut = /text|border-area/.test(clips) || (clips.includes('content-box') && box.paddings.some(Boolean));
  const inline = isAdopted || isEditable ? undefined : () => styleOf(picture);
  const override = (): BackgroundStyle => replacing(picture, situation);
  // Under a translucent picture, the element's own border strip or inset shadow would show as well as our copy.
  const wouldDouble = !isOpaquePicture && (hasRim || !!box.insetShadows);
  if (needsCss || isCutOut || (wouldDouble && isPlainCss(picture.scene) && !picture.isLively)) {
    const text = ownClips.every((each) => each === 'text') && { WebkitTextFillColor: 'transparent' };
    return { isInPane: false, inline: inline && (() => ({ ...inline(), ...text })), override };
  }
  // The page's own background image is meant to show through a translucent gradient.
  if (!isOpaquePicture)
    return hasOwnImage && !isAdopted ? { isInPane: true } : { isInPane: true, inline, override: () => HIDDEN };
  const hasShadows = !!box.insetShadows;
  if (hasRim) return { isInPane: true, hasShadows, inline, override };
  return { isInPane: true, isCovered: true, hasShadows, inline, override: inline && (() => cheapFormOf(picture)) };
}

function hasBackground(element: Element): boolean {
  const { backgroundImage, backgroundColor } = windowOf(element).getComputedStyle(element);
  return backgroundImage !== 'none' || backgroundColor !== NO_COLOR;
}

/** The browser moves the body's background to the viewport, unless the root has one or either is contained. */
export function keepsBodyBackground({ documentElement: root, body }: Document): boolean {
  const isContained = (element: Element): boolean => {
    const { contain, containerType } = windowOf(element).getComputedStyle(element);
    return contain !== 'none' || /size/.test(containerType);
  };
  return hasBackground(root) || [root, body].some(isContained);
}

/** Whether the page's own background lies just where our pane does, on the viewport. */
export function coversViewport(host: HTMLElement): boolean {
  const { documentElement: root } = host.ownerDocument;
  const view = windowOf(host);
  if (host !== root && keepsBodyBackground(host.ownerDocument)) return false;
  const isOneScreen = [root.offsetHeight, root.scrollHeight].every(
    (height) => Math.abs(height - view.innerHeight) <= 1,
  );
  return isOneScreen || !/scroll|local/.test(view.getComputedStyle(host).backgroundAttachment);
}

function arrangePage(picture: Picture, situation: Situation): Arrangement {
  const { needsCss, isAdopted, isEditable, hasOwnImage } = situation;
  const isCovered = isOpaque(picture.scene);
  // The body's own background would cover the pane, unless the browser moves it to the root.
  const hidden = hasOwnImage ? { ...HIDDEN, backgroundColor: 'transparent' } : undefined;
  if (isAdopted) {
    return needsCss && isPlainCss(picture.scene) && !picture.isLively
      ? { isInPane: false, override: () => replacing(picture, situation) }
      : { isInPane: true, override: () => hidden ?? (isCovered ? undefined : HIDDEN) };
  }
  const inline = (): Background => (!needsCss && cheapFormOf(picture)) || styleOf(picture);
  const hasInline = (isCovered || needsCss) && !isEditable;
  // The browser shows the page's background colour in overscroll, and tints its own toolbars with it.
  const isTinted = isCovered && (!situation.keepsColor || !!groundOf(picture));
  const override = (): Background | undefined =>
    hidden ?? (isTinted ? { backgroundColor: mainColorOf(picture) } : undefined);
  return { isInPane: !needsCss, isCovered, inline: hasInline ? inline : undefined, override };
}

export const arrange = (picture: Picture, situation: Situation): Arrangement =>
  (situation.isPage ? arrangePage : arrangeElement)(picture, situation);
