// What an element's own styles mean for a picture that stands in for its background.
import type { Insets } from '../../resolve/scene.ts';
import type { Styles } from '../dom.ts';
import { readCorners } from './corners.ts';

export interface HostBox {
  /** No canvas can stand where this element's background goes. */
  needsCss: boolean;
  /** The element's background shows through its border, where our canvas does not reach. */
  hasRim: boolean;
  /** The element's inset shadows. They belong over the picture, as they lie over a background. */
  insetShadows: string;
  borders: Insets;
  paddings: Insets;
  /** The corner radii and corner shapes of the padding box, as styles. */
  radii: Styles;
  /** The same corners as numbers, for `GlowParams.radii`. */
  corners: number[];
  clips: boolean;
  scrolls: boolean;
}

/** These render no child of ours, or none that could cover just their background. */
const NO_CANVAS_TAG =
  /^(img|input|textarea|select|canvas|video|audio|iframe|embed|object|progress|meter|fieldset|details)$/;
const NO_CANVAS_DISPLAY = /^(contents|table-(?!cell|caption).*)$/;

const SIDES = ['top', 'right', 'bottom', 'left'];

const insetsOf = (style: CSSStyleDeclaration, property: (side: string) => string): Insets =>
  SIDES.map((side) => parseFloat(style.getPropertyValue(property(side))) || 0) as Insets;

/** Computed colours show an alpha only when it is below 1. */
export const isSeeThrough = (color: string): boolean => color.startsWith('rgba') || color.includes('/');

export function readBox(host: HTMLElement, style: CSSStyleDeclaration): HostBox {
  const borders = insetsOf(style, (side) => `border-${side}-width`);
  const showsThrough = (side: string, index: number): boolean =>
    borders[index] > 0 &&
    (/dashed|dotted|double/.test(style.getPropertyValue(`border-${side}-style`)) ||
      isSeeThrough(style.getPropertyValue(`border-${side}-color`)));

  const hasCaption = host.localName === 'table' && !!(host as HTMLTableElement).caption;
  // A box that is broken over lines or columns has a rectangle for each piece.
  const isBroken = host.getClientRects().length > 1;
  return {
    needsCss: NO_CANVAS_TAG.test(host.localName) || NO_CANVAS_DISPLAY.test(style.display) || hasCaption || isBroken,
    hasRim: SIDES.some(showsThrough),
    insetShadows: (style.boxShadow.match(/(?:\([^)]*\)|[^,])+/g) ?? [])
      .filter((shadow) => shadow.includes('inset') && !/^\s*rgba\(0, 0, 0, 0\)/.test(shadow))
      .join(),
    borders,
    paddings: insetsOf(style, (side) => `padding-${side}`),
    ...readCorners(host, style, borders),
    clips: style.overflow !== 'visible',
    scrolls: /auto|scroll/.test(style.overflow) || host.scrollTop !== 0 || host.scrollLeft !== 0,
  };
}

export const NO_COLOR = 'rgba(0, 0, 0, 0)';
